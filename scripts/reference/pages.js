// Lays the declarations out as a few Markdown pages, with one line for each member.
import { Comment, makeRecursiveVisitor, ReflectionKind, TypeScript as ts } from "typedoc";

/** Each page's file, its title, and the modules on it. A name that several export is described by the first. */
const PAGES = [
  ["dsp.md", "Games, rooms, objects and collisions", /^sge\.(dsp|collision)$/],
  ["gfx.md", "Sprites, fonts, backgrounds and animation", /^sge\.(gfx|anim)$/],
  ["snd.md", "Sound and music", /^sge\.snd$/],
  ["input.md", "Input", /^sge\.(input|keyboard|mouse|joystick)$/],
  ["files.md", "Files and formats", /^sge\.(files|formats)$/],
  ["sge.md", "The top level: the flat API, constants, several bases and implementations", /^sge(\.\w+)?$/],
  ["xsge-gui.md", "xSGE's GUI", /^sge\/xsge\/gui$/],
  ["xsge.md", "xSGE's lighting, particles, paths, physics and maps", /^sge\/xsge\//],
  ["python.md", "Python's built-ins", /^sge\/python$/],
  ["python-modules.md", "Python's standard modules", /^sge\/python\//],
  ["entries.md", "The smaller entries: sprites alone, blending, tests and implementations", /^sge\//],
];

const INTRODUCTION = `\`node scripts/reference.js\` writes these pages from the declarations; change the comments in the source.

A call takes its arguments as Python does: by position, by name in one last object, or both. Each signature here is the
usual form, and "By position" gives the order of all the parameters. A class lists the members that it adds to the
classes it extends.`;

const code = (text) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);
const anchorOf = (heading) => heading.toLowerCase().replace(/[^\w-]/g, "");
const placeOf = ({ name, sources }) => `${name} ${sources?.[0].fileName}:${sources?.[0].line}`;
const typeText = (type) => String(type).replaceAll(", any, any>", ">");
const targetOf = (reflection) => reflection.tryGetTargetReflectionDeep?.() ?? reflection;

/** Whether a signature only adds Python's other forms of a call to the usual one before it. */
function isCatchAll({ parameters, parent }) {
  return parent.signatures.length > 1 && /^(OpenCall|Arguments)</.test(String(parameters?.[0]?.type));
}

function modulesOf(container, name) {
  // vitest's own namespace, which the matcher is added to.
  if (container.name === "Chai") return [];
  const namespaces = container.getChildrenByKind(ReflectionKind.Namespace);
  const exports = (container.children ?? []).filter((child) => !namespaces.includes(child));
  return [{ name, exports }, ...namespaces.flatMap((each) => modulesOf(each, `${name}.${each.name}`))];
}

/** `sge.dsp` is written `dsp` in a program, and `sge/xsge/gui` as `gui`. */
function qualified(module, name) {
  return `${module.name
    .split(/[./]/)
    .at(-1)
    .replace(/^python$/, "py")}.${name}`;
}

class Reference {
  problems = new Set();
  /** Where each declaration is described: its page, its module and the name that it has there. */
  #homes = new Map();
  #bySymbol = new Map();
  /** The types that signatures name but no entry exports under that name, each with one use of it. */
  #unexported = new Map();

  constructor({ project, orders, lineage, shared, lookUp }) {
    Object.assign(this, { orders, lineage, shared, lookUp });
    const modules = project.children.flatMap((entry) => modulesOf(entry, entry.name));
    const pageOf = ({ name }) => PAGES.find(([, , pattern]) => pattern.test(name));
    this.pages = PAGES.map((page) => {
      const [file, title] = page;
      return { file, title, modules: modules.filter((module) => pageOf(module) === page && module.exports.length > 0) };
    });
    for (const { file, modules } of this.pages) {
      for (const module of modules) for (const exported of module.exports) this.#settle(exported, file, module);
    }
    for (const [declaration, { symbol }] of lineage) this.#bySymbol.set(symbol, declaration);
    this.names = new Set(modules.flatMap(({ exports }) => exports.map(({ name }) => name)));
  }

  #settle(exported, file, module) {
    const target = targetOf(exported);
    const earlier = this.#homes.get(target);
    const isOwnName = earlier?.module === module && exported.name === this.lineage.get(target)?.symbol.name;
    if (!earlier || isOwnName)
      this.#homes.set(target, { file, module, exported, name: qualified(module, exported.name) });
  }

  #link(declaration) {
    const { file, module, name } = this.#homes.get(declaration);
    const anchor = declaration.kindOf(ReflectionKind.ClassOrInterface) ? name : module.name;
    return `[${code(name)}](${file}#${anchorOf(anchor)})`;
  }

  /** A comment as one paragraph, but for its code blocks. */
  #comment(owner, ...holders) {
    const comment = holders.find((holder) => holder?.comment?.summary.length > 0)?.comment;
    const { fileName, line } = owner.sources?.[0] ?? {};
    if (!comment) this.problems.add(`${fileName}:${line}: ${owner.getFriendlyFullName()} has no comment`);
    const parts = Comment.combineDisplayParts(comment?.summary).split(/\s*(```[^]*?```)\s*/);
    return parts
      .map((part, i) => (i % 2 === 1 ? `\n\n${part}\n\n` : part.replace(/\s+/g, " ")))
      .join("")
      .trim();
  }

  /** Notes the unexported types among some, and gives links to the interfaces of options. */
  #optionsIn(types) {
    const links = new Set();
    const visitor = makeRecursiveVisitor({
      reference: (type) => {
        if (type.package === "sge" && !type.refersToTypeParameter && !this.names.has(type.name.split(".").at(-1))) {
          this.#unexported.set(type.name, type);
        }
        if (type.name.endsWith("Options") && this.#homes.has(type.reflection)) links.add(this.#link(type.reflection));
      },
    });
    for (const type of types) type?.visit(visitor);
    return links.size > 0 ? ` See ${[...links].join(", ")}.` : "";
  }

  #callLine(label, member) {
    const usual = member.signatures.filter((signature) => !this.orders.has(signature) && !isCatchAll(signature));
    const order = member.signatures.map((signature) => this.orders.get(signature)).find(Boolean);
    if (usual.length === 0) this.problems.add(`${member.sources[0].fileName}: ${label} has no plain signature`);
    const forms = usual.map(({ typeParameters, parameters = [], type }) => {
      const generics = typeParameters ? `<${typeParameters.map(({ name }) => name).join(", ")}>` : "";
      const list = parameters.map(({ name, flags, defaultValue, type }) => {
        const mark = flags.isOptional || defaultValue ? "?" : "";
        return `${flags.isRest ? "..." : ""}${name}${mark}: ${typeText(type)}`;
      });
      const result = member.kindOf(ReflectionKind.Constructor) ? "" : `: ${typeText(type)}`;
      return code(`${label}${generics}(${list.join(", ")})${result}`);
    });
    const types = usual.flatMap(({ parameters = [], type }) => [type, ...parameters.map((each) => each.type)]);
    const isListed = usual.some(({ parameters = [] }) => parameters.map(({ name }) => name).join() === order?.join());
    const byPosition = order && !isListed ? ` By position: ${code(order.join(", "))}.` : "";
    // A constructor may leave it to its class's comment.
    const made = member.kindOf(ReflectionKind.Constructor) ? member.parent : null;
    const comment = this.#comment(member, ...member.signatures, member, made);
    return `${forms.join(" or ")}: ${comment}${this.#optionsIn(types)}${byPosition}`;
  }

  #valueLine(label, member) {
    const { getSignature, setSignature, flags } = member;
    const type = getSignature?.type ?? member.type ?? setSignature?.parameters[0].type;
    const settable = setSignature?.parameters[0].type;
    const isReadonly = flags.isReadonly || (getSignature && !setSignature);
    const isAlias = member.kindOf(ReflectionKind.TypeAlias);
    const name = `${isAlias ? "type " : ""}${isReadonly ? "readonly " : ""}${label}${flags.isOptional ? "?" : ""}`;
    const shown = type === undefined || typeText(type).length > 400 ? "{ … }" : typeText(type);
    const takes = settable && typeText(settable) !== shown ? ` It takes ${code(typeText(settable))}.` : "";
    const comment = this.#comment(member, member, getSignature, setSignature, type?.declaration?.signatures?.[0]);
    // An alias is read by its comment, so what it is made of may be private.
    const see = isAlias ? "" : this.#optionsIn([type, settable]);
    return `${code(`${name}${isAlias ? " =" : ":"} ${shown}`)}: ${comment}${takes}${see}`;
  }

  #item(label, member) {
    const line = member.signatures ? this.#callLine(label, member) : this.#valueLine(label, member);
    return `- ${line.replace(/\n(?=.)/g, "\n  ")}`;
  }

  /** One item for each comment that some names share. */
  #sharedItems(members) {
    return [...new Set(members.map((member) => this.shared.get(member)))].map((comment) => {
      const names = members.filter((member) => this.shared.get(member) === comment).map(({ name }) => code(name));
      return `- ${names.join(", ")}: ${comment}`;
    });
  }

  /** Whether a class is exported only as a type, for what two APIs share. Its members are listed with its subclasses. */
  #isSharedBase(declaration) {
    const { symbol } = this.lineage.get(declaration);
    const hasBase = ({ bases }) => bases.some((base) => base.symbol === symbol || hasBase(base));
    const isTypeOnly = declaration.kindOf(ReflectionKind.Interface) && symbol.flags & ts.SymbolFlags.Class;
    return isTypeOnly && [...this.lineage].some(([other, tree]) => other.kindOf(ReflectionKind.Class) && hasBase(tree));
  }

  /** The nearest ancestors that list their own members. */
  #listedBases({ bases }) {
    return bases.flatMap((base) => {
      const declaration = this.#bySymbol.get(base.symbol);
      return declaration && !this.#isSharedBase(declaration) ? [declaration] : this.#listedBases(base);
    });
  }

  #section(declaration, heading) {
    const lines = [`### ${heading}`, this.#comment(declaration, declaration)];
    if (this.#isSharedBase(declaration))
      return [...lines, "It is only a type. Each class of its kind lists its members."];
    // Options are listed whole, so that one look finds them all.
    const bases = heading.endsWith("Options") ? [] : [...new Set(this.#listedBases(this.lineage.get(declaration)))];
    const builtIn = declaration.extendedTypes?.filter((type) => type.package === "typescript") ?? [];
    const parents = [...bases.map((base) => this.#link(base)), ...builtIn.map((type) => code(typeText(type)))];
    if (parents.length > 0) lines.push(`Extends ${parents.join(", ")}.`);
    const inherited = new Set(bases.flatMap(({ children = [] }) => children.map(placeOf)));
    const isConstructor = (member) => member.kindOf(ReflectionKind.Constructor);
    const members = (declaration.children ?? [])
      .filter((member) => !inherited.has(placeOf(member)))
      .filter((member) => !isConstructor(member) || (declaration.kindOf(ReflectionKind.Class) && member.sources))
      .sort((a, b) => rankOf(a) - rankOf(b));
    const items = members.flatMap((member) => {
      if (this.shared.has(member)) return [];
      if (isConstructor(member)) return this.#item(`new ${heading.split(".").at(-1)}`, member);
      return this.#item(`${member.flags.isStatic ? "static " : ""}${member.name}`, member);
    });
    items.push(...this.#sharedItems(members.filter((member) => this.shared.has(member))));
    return items.length > 0 ? [...lines, items.join("\n")] : lines;
  }

  module(module) {
    const [items, together, classes, interfaces] = [[], [], [], []];
    for (const exported of module.exports) {
      const target = targetOf(exported);
      const home = this.#homes.get(target);
      if (home.exported !== exported) items.push(`- ${code(exported.name)} is ${this.#link(target)}.`);
      else if (this.shared.has(target)) together.push(target);
      else if (target.kindOf(ReflectionKind.Class)) classes.push(...this.#section(target, home.name));
      else if (target.kindOf(ReflectionKind.Interface)) interfaces.push(...this.#section(target, home.name));
      else {
        items.push(this.#item(exported.name, target));
        for (const member of target.children ?? []) items.push(this.#item(`${exported.name}.${member.name}`, member));
      }
    }
    items.push(...this.#sharedItems(together));
    return [`## ${module.name}`, ...(items.length > 0 ? [items.join("\n")] : []), ...classes, ...interfaces];
  }

  /** An item for each unexported type that the modules so far have named. */
  unexportedTypes() {
    return [...this.#unexported.keys()].sort().map((name) => {
      const type = this.#unexported.get(name);
      if (this.#homes.has(type.reflection)) return `- ${code(name)} is ${this.#link(type.reflection)}.`;
      const { text, comment } = this.lookUp(type) ?? {};
      if (!comment) this.problems.add(`${type.symbolId.packagePath}: ${name} is in a signature, and has no comment`);
      return `- ${code(text?.length < 400 ? text : name)}: ${comment}`;
    });
  }
}

/** A class lists its constructor, its attributes, its methods and then its handlers. */
function rankOf(member) {
  if (member.kindOf(ReflectionKind.Constructor)) return 0;
  if (!member.signatures) return 1;
  return member.name.startsWith("event_") ? 3 : 2;
}

/** Gives the text of each page by its file's name, and what is wrong with the declarations. */
export function renderPages(declarations) {
  const reference = new Reference(declarations);
  const pages = new Map();
  const contents = [];
  for (const { file, title, modules } of reference.pages) {
    pages.set(file, `${[`# ${title}`, ...modules.flatMap((module) => reference.module(module))].join("\n\n")}\n`);
    const links = modules.map(({ name }) => `[${code(name)}](${file}#${anchorOf(name)})`);
    contents.push(`- **${title}**: ${links.join(", ")}`);
  }
  pages.set(
    "types.md",
    `# Other types in signatures\n\nThese have no export.\n\n${reference.unexportedTypes().join("\n")}\n`,
  );
  contents.push("- [**Other types in signatures**](types.md)");
  pages.set("README.md", `# API reference\n\n${INTRODUCTION}\n\n${contents.join("\n")}\n`);
  return { pages, problems: [...reference.problems] };
}
