import { join } from "node:path";
// The compiler that builds the packages has no programming interface, so an older one reads their declarations.
import ts from "typescript-api";
import { entryPoints, members } from "./workspace.js";

/**
 * For each public entry point of a built checkout, its exports and the fields of those that are types.
 * @param {string} checkout
 * @returns {Record<string, string[]>}
 */
export function exportsOf(checkout) {
  const entries = members(checkout).flatMap(({ folder, manifest }) =>
    entryPoints(manifest)
      .filter(({ subpath }) => subpath !== "./internal")
      .map(({ subpath, types }) => ({
        name: manifest.name + subpath.slice(1),
        file: join(checkout, folder, types),
      })),
  );
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, strict: true, types: [] },
  );
  const checker = program.getTypeChecker();

  /** @param {ts.Symbol} exported */
  function namesIn(exported) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isOwn = (/** @type {ts.Symbol} */ { name, declarations = [] }) =>
      !name.startsWith("__@") &&
      !declarations.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));
    const fields = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isOwn);
    return [exported.name, ...fields.map(({ name }) => `${exported.name}.${name}`)];
  }

  return Object.fromEntries(
    entries.map(({ name, file }) => {
      const source = program.getSourceFile(file);
      const module = source && checker.getSymbolAtLocation(source);
      return [name, module ? checker.getExportsOfModule(module).flatMap(namesIn).sort() : []];
    }),
  );
}
