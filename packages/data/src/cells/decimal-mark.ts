import type { Cell, DecimalMark } from "../options.js";
import { readCell } from "./cell.js";

export interface PlacedCell {
  readonly cell: Cell | undefined;
  readonly row: number;
  readonly column: number;
}

export interface DecimalEvidence {
  /** The mark under which more cells can be read, if any cell can be read under one alone. */
  readonly mark: DecimalMark | undefined;
  /** Cells that have a different value under each: the first with a comma, and the first without. */
  readonly doubtful: { comma?: PlacedCell; point?: PlacedCell };
}

/** Enough to outvote a few mistyped cells. */
const enoughVotes = 200;

export function weighDecimalMarks(cells: Iterable<PlacedCell>): DecimalEvidence {
  const votes = { ".": 0, ",": 0 };
  const doubtful: DecimalEvidence["doubtful"] = {};
  for (const placed of cells) {
    const { cell } = placed;
    if (typeof cell !== "string" || !/[.,．，]/.test(cell)) continue;
    const [point, comma] = [readCell(cell, "."), readCell(cell, ",")];
    if (point.kind === "value" && comma.kind === "value") {
      if (point.lower !== comma.lower || point.upper !== comma.upper)
        doubtful[/\d\.\d/.test(cell.normalize("NFKC")) ? "point" : "comma"] ??= placed;
    } else if (point.kind === "value") votes["."]++;
    else if (comma.kind === "value") votes[","]++;
    if (votes["."] + votes[","] >= enoughVotes) break;
  }
  return { mark: votes[","] > votes["."] ? "," : votes["."] > 0 ? "." : undefined, doubtful };
}
