// Lists the public names of a built package, from its declarations.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const isPublic = (symbol) =>
  /^[a-zA-Z]/.test(symbol.name) &&
  symbol.name !== "prototype" &&
  symbol.declarations?.some(
    (declaration) =>
      !declaration.getSourceFile().fileName.includes("/node_modules/") &&
      !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier),
  );

/**
 * Gives, for each entry, namespace, class and interface, the names in it. A key is the entry's specifier and the path
 * from there, as in `sge:dsp.Game` for the class and `sge:dsp.Game.prototype` for its instances.
 */
export function publicNames(root) {
  const { exports } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
  const entries = Object.entries(exports)
    .filter(([subpath, { types }]) => types && !subpath.includes("*"))
    .map(([subpath, { types }]) => [path.posix.join("sge", subpath), path.join(root, types)]);
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [] };
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const names = {};

  function list(key, symbols) {
    if (symbols.length > 0) names[key] = symbols.map(({ name }) => name).sort();
  }
  function visit(prefix, module) {
    const exported = checker.getExportsOfModule(module);
    list(prefix.slice(0, -1), exported);
    for (const alias of exported) {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const key = prefix + alias.name;
      if (symbol.flags & ts.SymbolFlags.ValueModule) visit(`${key}.`, symbol);
      if (symbol.flags & ts.SymbolFlags.Class)
        list(key, checker.getTypeOfSymbol(symbol).getProperties().filter(isPublic));
      if (symbol.flags & ts.SymbolFlags.Type) {
        list(`${key}.prototype`, checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isPublic));
      }
    }
  }
  for (const [name, file] of entries) visit(`${name}:`, checker.getSymbolAtLocation(program.getSourceFile(file)));
  return names;
}
