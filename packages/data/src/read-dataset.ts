import { type Dataset, datasetFromArrays } from "@interval-dea/models";
import { inFile } from "@interval-dea/models/internal";
import { badCellsError } from "./errors.js";
import { placeIn } from "./formats/grid.js";
import { dropIncomplete, fillWithRanges } from "./missing.js";
import type { ReadOptions, Source } from "./options.js";
import { locateTable, readContent } from "./read-table.js";
import { missingRolesError } from "./table/roles.js";

/**
 * Reads CSV, TSV, XLSX or JSON. Rejects with an `InputError` that lists every cell at fault. What was skipped,
 * filled in or guessed is told in the dataset's `warnings`.
 */
export function readDataset(source: Source, options: ReadOptions = {}): Promise<Dataset> {
  return inFile(options.fileName, async () => {
    const table = await locateTable(source, options);
    const { layout } = table;
    const names = layout.variables.map(({ field }) => field.name);
    const variables = layout.variables.flatMap(({ field, role }) =>
      role ? [{ name: field.name, role }] : [],
    );
    if (variables.length === 0) throw missingRolesError(names, options);
    const { figures, bad, warnings } = readContent(layout, options);
    if (bad.count > 0) throw badCellsError(bad, (row) => placeIn(layout.grid, row));
    const mended =
      options.missing === "drop"
        ? dropIncomplete(figures, names.length)
        : options.missing === "range"
          ? fillWithRanges(figures, names)
          : { ...figures, warnings: [] };
    return datasetFromArrays({
      ...mended,
      variables,
      warnings: [...table.warnings, ...mended.warnings, ...warnings],
    });
  });
}
