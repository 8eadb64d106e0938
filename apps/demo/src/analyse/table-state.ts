import type { Inspection } from "@interval-dea/data";
import type { Role } from "@interval-dea/models";
import { callEngine } from "../engine/client.js";
import { type Data, isComplete, readingOf, sourceOf } from "./work.js";

export interface TableState {
  readonly inspection: Inspection;
  /** What can be given a role: a pair of lower and upper columns counts once. */
  readonly names: readonly string[];
  /** What the header tags say. */
  readonly tagged: ReadonlyMap<string, Role>;
}

/** Read once without roles, for a list that holds still while they are clicked, and then with them. */
export function readTable(data: Data): Promise<TableState> {
  return callEngine(async (engine) => {
    const plain = await engine.inspect(sourceOf(data), readingOf(data));
    const variables = plain.variables.toSorted((a, b) => a.columnNumbers[0]! - b.columnNumbers[0]!);
    const names = [
      ...new Set([
        ...variables.map(({ name }) => name),
        ...plain.unusedColumns,
        ...(data.roles?.keys() ?? []),
      ]),
    ];
    return {
      names: names.filter((name) => !Object.hasOwn(data.reading.where ?? {}, name)),
      tagged: new Map(variables.flatMap(({ name, role }) => (role ? [[name, role] as const] : []))),
      inspection:
        data.roles && isComplete(data.roles)
          ? await engine.inspect(sourceOf(data), readingOf(data, data.roles))
          : plain,
    };
  });
}

/** The data with one cell changed. The decimal mark is fixed, as the rows no longer tell what file they came from. */
export function withCell(
  data: Data,
  inspection: Inspection,
  row: number,
  column: number,
  text: string,
): Data {
  const cells = data.edited ?? inspection.cells;
  const changed = Array.from({ length: Math.max(column, cells[row - 1]!.length) }, (_, c) =>
    c === column - 1 ? text : (cells[row - 1]![c] ?? null),
  );
  return {
    ...data,
    edited: cells.with(row - 1, changed),
    reading: { ...data.reading, decimal: data.reading.decimal ?? inspection.decimal },
  };
}
