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

/**
 * Gives TypeDoc's `project`, whose modules are the entries, with what its model lacks. `orders` maps each signature
 * that takes Python's forms of a call to the names of its parameters. `lineage` maps each class and interface to
 * `{ symbol, bases }`.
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
  const lineage = new Map();
  application.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, declaration) => {
    if (!declaration.kindOf(ReflectionKind.ClassOrInterface)) return;
    const [symbol, { checker }] = [context.getSymbolFromReflection(declaration), context];
    lineage.set(declaration, { symbol, bases: basesOf(checker.getDeclaredTypeOfSymbol(symbol), checker) });
  });
  const project = await application.convert();
  if (!project) throw new Error("TypeDoc could not read the declarations.");
  for (const module of project.children) module.name = entries.get(module.sources[0].fileName);
  return { project, orders, lineage };
}
