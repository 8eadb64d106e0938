import { InputError, listSome, quote } from "../messages/problems.js";
import type { Need } from "../shape/model.js";
import { variablesInUse } from "./columns.js";
import { type Dataset, findCells, type Variable } from "./dataset.js";

/** Only range-normalised slacks under Σλ = 1 are unmoved by a shift of the data, as negatives need. */
export const noNegatives: Need = (dataset, { model, normalize, rts }, lenientModel) => {
  if (normalize === "range" && rts === "vrs") return;
  const cells = findCells(dataset, (lower) => lower < 0);
  if (cells.length === 0) return;
  const remedy =
    normalize === undefined
      ? `The ${model} model cannot score them; use --model ${lenientModel} with --normalize range.`
      : rts === "vrs"
        ? "Slack cannot be measured as a share of a negative value; use --normalize range to measure it against each column's range."
        : `They have no meaning under ${rts}; use --rts vrs with --normalize range.`;
  throw new InputError(
    "negative-value",
    `The data hold negative values: ${listSome(cells, "; ")}. ${remedy}`,
  );
};

/** `reason` follows the model's name. A column of zeros only is not `inUse`. */
export function noZeros(isAffected: (variable: Variable, inUse: boolean) => boolean, reason: string): Need {
  return (dataset, { model }, lenientModel) => {
    const used = variablesInUse(dataset);
    const cells = findCells(
      dataset,
      (lower, _, variable) => lower === 0 && isAffected(variable, used.has(variable)),
    );
    if (cells.length === 0) return;
    throw new InputError(
      "zero-value",
      `The ${model} model ${reason}, but ${listSome(cells, "; ")}. Use --model ${lenientModel}, or leave out that unit or variable.`,
    );
  };
}

/** Where units can be scaled up, none may have an input side whose given ends are all zero. */
export function noFreeLunch(end: "lower" | "upper"): Need {
  return (dataset, { rts }) => {
    if (rts !== "crs" && rts !== "ndrs") return;
    refuseEmptySide(
      dataset,
      "input",
      end,
      `Under ${rts} such a unit can be scaled up at no cost, so scores are unbounded. Use --rts vrs, or leave the unit out.`,
    );
  };
}

/** A factor on a side of zeros changes nothing. */
export const somethingToScale: Need = (dataset, { model, orientation = "input" }, lenientModel) =>
  refuseEmptySide(
    dataset,
    orientation === "output" ? "output" : "input",
    "lower",
    `The ${model} model cannot scale zero ${orientation}s. Use the other --orientation or --model ${lenientModel}, or leave the unit out.`,
  );

/** Refuses the units whose given ends are zero on one whole side. */
function refuseEmptySide(
  dataset: Dataset,
  side: "input" | "output",
  end: "lower" | "upper",
  consequence: string,
): void {
  const { units, variables } = dataset;
  const onSide = [...variables.keys()].filter(
    (k) => (variables[k]!.role === "output") === (side === "output"),
  );
  const empty = units.filter((_, j) => onSide.every((k) => dataset[end][j * variables.length + k] === 0));
  if (empty.length === 0) return;
  throw new InputError(
    `zero-${side}s`,
    `All ${side}s of ${listSome(empty.map(quote))} ${end === "lower" ? "are or may be" : "are"} zero. ${consequence}`,
  );
}
