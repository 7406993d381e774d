// Has TypeDoc read everything that the package exports.
import fs from "node:fs";
import path from "node:path";
import glob from "fast-glob";
import { Application, Converter, ReflectionKind, TypeScript as ts } from "typedoc";

/** The source of each entry of package.json, by the name under which it is imported. */
function entriesOf(root) {
  const manifest = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
  const entries = new Map();
  for (const [subpath, { types }] of Object.entries(manifest.exports)) {
    if (types === undefined) continue;
    const pattern = types.replace("./dist/types/", "").replace(".d.ts", ".ts");
    for (const file of glob.sync(pattern, { cwd: root }).sort()) {
      const name = path.posix.join(manifest.name, subpath.replace("*", path.basename(file, ".ts")));
      if (!entries.has(file)) entries.set(file, name);
    }
  }
  return entries;
}

/** The names in the table of a signature that is declared as `(...args: Call<typeof TABLE>)`, or else `undefined`. */
function tableOrder(declaration, checker) {
  const type = declaration?.parameters?.[0]?.type;
  if (!type || !ts.isTypeReferenceNode(type) || !/^(Open)?Call$/.test(type.typeName.getText())) return undefined;
  const order = checker.getTypeFromTypeNode(type.typeArguments[0]).getProperty("order");
  return checker.getTypeArguments(checker.getTypeOfSymbol(order)).map(({ value }) => value);
}

/** The bases of a class or an interface, as a tree of `{ symbol, bases }`. What `bases(A, B)` gives is an intersection. */
function basesOf(type, checker) {
  if (!type.isClassOrInterface()) return [];
  const parts = checker.getBaseTypes(type).flatMap((base) => (base.isIntersection() ? base.types : [base]));
  return parts.flatMap(({ symbol }) =>
    symbol ? [{ symbol, bases: basesOf(checker.getDeclaredTypeOfSymbol(symbol), checker) }] : [],
  );
}

/** The doc comment before a node, as one line. */
function commentBefore(node) {
  const { text } = node.getSourceFile();
  const range = ts.getLeadingCommentRanges(text, node.pos)?.findLast(({ pos }) => text.startsWith("/**", pos));
  return (
    range &&
    text
      .slice(range.pos + 3, range.end - 2)
      .replace(/\s*\n\s*\*?\s*/g, " ")
      .trim()
  );
}

/** The comment of a name that is declared with others: by destructuring, or by a `Record` that an interface extends. */
function sharedComment(symbol, parent, checker) {
  const declaration = symbol.declarations?.[0];
  if (declaration) {
    const statement = ts.isBindingElement(declaration) && ts.findAncestor(declaration, ts.isVariableStatement);
    return statement ? commentBefore(statement) : undefined;
  }
  const base = (parent?.declarations ?? [])
    .flatMap(({ heritageClauses = [] }) => heritageClauses.flatMap(({ types }) => types))
    .find((type) => checker.getTypeAtLocation(type).getProperty(symbol.name));
  return base && (commentBefore(base) ?? commentBefore(base.parent.parent));
}

/** The text and the comment of a type that a file declares, or `undefined` if it has none of that name. */
function declarationIn(file, name) {
  const source = ts.createSourceFile(file, fs.readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
  const isType = (node) =>
    ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node);
  const node = source.statements.find((statement) => isType(statement) && statement.name.text === name);
  const text = (node && ts.isClassDeclaration(node) ? name : node?.getText())?.replace(
    /\/\*[^]*?\*\/|\/\/.*|^export |;$/g,
    "",
  );
  return node && { text: text.replace(/\s+/g, " "), comment: commentBefore(node) };
}

/**
 * Gives TypeDoc's `project`, whose modules are the entries, with what its model lacks. `orders` maps each signature
 * that takes Python's forms of a call to the names of its parameters. `lineage` maps each class and interface to
 * `{ symbol, bases }`. `shared` maps the names that are declared together to their one comment. `lookUp` finds the
 * declaration of a type that no entry exports.
 */
export async function readDeclarations(root) {
  const entries = entriesOf(root);
  const application = await Application.bootstrap({
    entryPoints: [...entries.keys()].map((file) => glob.convertPathToPattern(path.join(root, file))),
    tsconfig: path.join(root, "tsconfig.json"),
    basePath: root,
    readme: "none",
    sort: ["source-order"],
    excludeExternals: true,
    excludeInternal: true,
    excludePrivate: true,
    excludeProtected: true,
    disableGit: true,
    sourceLinkTemplate: "{path}",
    skipErrorChecking: true,
    logLevel: "Error",
  });
  const orders = new Map();
  application.converter.on(Converter.EVENT_CREATE_SIGNATURE, (context, signature, declaration) => {
    const order = tableOrder(declaration, context.checker);
    if (order) orders.set(signature, order);
  });
  const [lineage, shared] = [new Map(), new Map()];
  application.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, declaration) => {
    const [symbol, { checker }] = [context.getSymbolFromReflection(declaration), context];
    const comment = symbol && sharedComment(symbol, context.getSymbolFromReflection(declaration.parent), checker);
    if (comment) shared.set(declaration, comment);
    if (!declaration.kindOf(ReflectionKind.ClassOrInterface)) return;
    lineage.set(declaration, { symbol, bases: basesOf(checker.getDeclaredTypeOfSymbol(symbol), checker) });
  });
  const project = await application.convert();
  if (!project) throw new Error("TypeDoc could not read the declarations.");
  for (const module of project.children) module.name = entries.get(module.sources[0].fileName);
  const lookUp = ({ symbolId, name }) => declarationIn(path.join(root, symbolId.packagePath), name);
  return { project, orders, lineage, shared, lookUp };
}
