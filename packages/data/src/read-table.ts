import type { Warning } from "@interval-dea/models";
import { checkOptions } from "@interval-dea/models/internal";
import type { BadCells } from "./errors.js";
import { readGrids } from "./formats/read-grids.js";
import type { Figures } from "./missing.js";
import { type DecimalMark, type ReadOptions, readingOptions, type Source } from "./options.js";
import { summaryRowWarnings, typoWarnings } from "./suspicions.js";
import { findDecimalMark } from "./table/decimal.js";
import { findLayout, type Layout } from "./table/layout.js";
import { readNames } from "./table/names.js";
import { chooseTable } from "./table/sheet.js";
import { readValues } from "./values.js";

export interface LocatedTable {
  readonly layout: Layout;
  readonly sheets: readonly string[];
  readonly warnings: readonly Warning[];
}

export interface TableContent {
  readonly decimal: DecimalMark;
  readonly figures: Figures;
  readonly bad: BadCells;
  readonly warnings: readonly Warning[];
}

export async function locateTable(source: Source, options: ReadOptions): Promise<LocatedTable> {
  checkOptions(readingOptions, options);
  const grids = await readGrids(source, options);
  const { grid, header, warnings } = chooseTable(grids, options);
  const layout = findLayout(grid, header, options);
  return {
    layout,
    sheets: grids.flatMap(({ sheet }) => sheet ?? []),
    warnings: [...(grid.warnings ?? []), ...warnings, ...layout.warnings],
  };
}

export function readContent(
  layout: Layout,
  { missing = "error", decimal: stated }: ReadOptions,
): TableContent {
  const { mark: decimal, warnings } = stated ? { mark: stated, warnings: [] } : findDecimalMark(layout);
  const bad: BadCells = { first: [], count: 0 };
  const units = readNames(layout, layout.nameColumn, bad);
  const figures = { units, ...readValues(layout, units, decimal, bad, missing === "error") };
  const variables = layout.variables.map(({ field }) => field.name);
  return {
    decimal,
    figures,
    bad,
    warnings: [
      ...warnings,
      ...summaryRowWarnings(figures, variables.length),
      ...typoWarnings(figures, variables),
    ],
  };
}
