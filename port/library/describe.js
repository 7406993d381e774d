// Writes table.json: what the porter knows of SGE, xSGE and sge/python, read from their TypeScript types.
// Run `node port/library/describe.js` after a change to their public names; a test says when that is due.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import glob from "fast-glob";
import ts from "typescript";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const TABLE = path.join(ROOT, "port/library/table.json");
/** Namespaces of `sge` that Python does not have. */
const OURS = new Set(["anim", "formats"]);

/** Each module's entry, by its name in Python. */
function entries() {
  const found = new Map([["sge", "entries/node.ts"]]);
  for (const file of glob.sync("entries/{xsge,python}/*.ts", { cwd: ROOT }).sort()) {
    const name = path.basename(file, ".ts");
    if (file.includes("/xsge/")) found.set(`xsge_${name}`, file);
    else if (name !== "eval") found.set(name === "index" ? "builtins" : name, file);
  }
  return found;
}

function isPublic(symbol) {
  const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
  if (/^(#|__@|__#|prototype$)/.test(symbol.name)) return false;
  return !symbol.declarations?.some(
    (node) =>
      ts.getCombinedModifierFlags(node) & hidden ||
      ts.getJSDocTags(node).some((tag) => tag.tagName.text === "internal"),
  );
}

/** Reads the table from the sources. */
export function describeLibrary() {
  const files = entries();
  const config = ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile).config;
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(
    [...files.values()].map((file) => path.join(ROOT, file)),
    options,
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const modules = {};
  const classNames = new Map();
  const pending = [];

  function collect(name, module) {
    const members = (modules[name] = {});
    const isEngine = /^x?sge/.test(name);
    for (const exported of checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const symbol = resolve(exported);
      const full = `${name}.${exported.name}`;
      if (!(symbol.flags & ts.SymbolFlags.Value) || (name === "sge" && OURS.has(exported.name))) continue;
      if (symbol.flags & ts.SymbolFlags.ValueModule && !(symbol.flags & ts.SymbolFlags.Function)) {
        members[exported.name] = "module";
        collect(full, symbol);
      } else if (isEngine && symbol.flags & ts.SymbolFlags.Class && !exported.name.endsWith("Error")) {
        // A class of both APIs goes by its newer, longer name.
        if (full.length > (classNames.get(symbol)?.length ?? 0)) classNames.set(symbol, full);
        pending.push([members, exported.name, symbol]);
      } else if (exported.name === "variables") {
        members.variables = "module";
        const variables = (modules[full] = {});
        for (const each of checker.getTypeOfSymbol(symbol).getProperties()) pending.push([variables, each.name, each]);
      } else pending.push([members, exported.name, symbol]);
    }
  }

  function typeText(type, depth = 0) {
    const flags = ts.TypeFlags;
    if (depth > 3) return "any";
    if (type.flags & flags.NumberLike) return "number";
    if (type.flags & flags.StringLike) return "string";
    if (type.flags & flags.BooleanLike) return "boolean";
    if (type.flags & (flags.Null | flags.Undefined | flags.Void)) return "null";
    if (type.flags & flags.Never) return "never";
    if (type.isUnion()) return [...new Set(type.types.map((each) => typeText(each, depth)))].sort().join("|");
    if (type.isIntersection()) return typeText(type.types[0], depth);
    if (type.isTypeParameter()) return type.isThisType ? "this" : "any";
    if (classNames.has(type.symbol)) return classNames.get(type.symbol);
    const inner = () => checker.getTypeArguments(type).map((each) => typeText(each, depth + 1));
    if (checker.isTupleType(type)) return `tuple<${[...new Set(inner().join("|").split("|"))].join("|") || "any"}>`;
    if (checker.isArrayType(type)) return `list<${inner()[0]}>`;
    const name = type.symbol?.name;
    if (name === "Map" || name === "ReadonlyMap") return `dict<${inner().join(",")}>`;
    if (name === "Set" || name === "ReadonlySet") return `set<${inner()[0]}>`;
    return "any";
  }

  /** A generic result, such as that of `collision(Wall)`, is described by its constraint's erasure. */
  function memberText(symbol, withParameters) {
    const type = checker.getTypeOfSymbol(symbol);
    const signatures = type.getCallSignatures();
    if (signatures.length === 0) return type.getConstructSignatures().length > 0 ? "class" : typeText(type);
    const results = new Set(signatures.map((each) => typeText(each.getReturnType())));
    const parameters = signatures[0].parameters.map((parameter) =>
      parameter.valueDeclaration?.dotDotDotToken ? "..." : typeText(checker.getTypeOfSymbol(parameter)),
    );
    const overloaded = signatures.length > 1 ? ["..."] : [];
    return `(${withParameters ? [...parameters, ...overloaded].join(";") : ""}) ${[...results].join("|")}`;
  }

  /** The nearest public ancestors. `bases(A, B)` names several. */
  function basesOf(symbol) {
    const declaration = symbol.declarations.find(ts.isClassLike);
    const parent = declaration?.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    const expression = parent?.types[0].expression;
    if (!expression) return [];
    return (ts.isCallExpression(expression) ? [...expression.arguments] : [expression]).flatMap((node) => {
      const base = checker.getTypeAtLocation(node).symbol;
      if (!base || !(base.flags & ts.SymbolFlags.Class)) return [];
      return classNames.has(base) ? [base] : basesOf(base);
    });
  }

  for (const [name, file] of files)
    collect(name, checker.getSymbolAtLocation(program.getSourceFile(path.join(ROOT, file))));
  for (const [members, name, symbol] of pending)
    members[name] = classNames.has(symbol) ? `class ${classNames.get(symbol)}` : memberText(symbol, false);

  const classes = {};
  for (const [symbol, name] of classNames) {
    const bases = basesOf(symbol);
    const own = (typeOf) => {
      const texts = (each) =>
        typeOf(each)
          .getProperties()
          .filter(isPublic)
          .map((member) => [member.name, memberText(member, true)]);
      const inherited = new Set(bases.flatMap(texts).map(String));
      return Object.fromEntries(texts(symbol).filter((pair) => !inherited.has(String(pair))));
    };
    classes[name] = {
      bases: bases.map((base) => classNames.get(base)),
      members: own((each) => checker.getDeclaredTypeOfSymbol(each)),
      statics: own((each) => checker.getTypeOfSymbol(each)),
    };
  }
  return { modules, classes };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { format, resolveConfig } = await import("prettier");
  const text = JSON.stringify(describeLibrary(), null, 2);
  fs.writeFileSync(TABLE, await format(text, { ...(await resolveConfig(TABLE)), parser: "json" }));
}
