import { variablesInUse } from "./columns.js";
import { type Dataset, findCells, type Variable } from "./dataset.js";
import { InputError, listSome, quote, type Warning } from "./problems.js";
import { modelsByOption, type Settings } from "./settings.js";

/** Only range-normalised slacks under Σλ = 1 are unmoved by a shift of the data, as negatives need. */
export function refuseNegatives(dataset: Dataset, { model, normalize, rts }: Settings): void {
  if (normalize === "range" && rts === "vrs") return;
  const cells = findCells(dataset, (lower) => lower < 0);
  if (cells.length === 0) return;
  const remedy = !modelsByOption.normalize.includes(model)
    ? `The ${model} model cannot score them; use --model enhanced with --normalize range.`
    : rts === "vrs"
      ? "Slack cannot be measured as a share of a negative value; use --normalize range to measure it against each column's range."
      : `They have no meaning under ${rts}; use --rts vrs with --normalize range.`;
  throw new InputError(
    "negative-value",
    `The data hold negative values: ${listSome(cells, "; ")}. ${remedy}`,
  );
}

export function refuseZeros(
  dataset: Dataset,
  isAffected: (variable: Variable) => boolean,
  reason: string,
): void {
  const cells = findCells(dataset, (lower, _, variable) => lower === 0 && isAffected(variable));
  if (cells.length === 0) return;
  throw new InputError(
    "zero-value",
    `${reason}, but ${listSome(cells, "; ")}. Use --model enhanced, or leave out that unit or variable.`,
  );
}

/** Refuses the units whose given ends are zero on one whole side. */
export function refuseEmptySide(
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

export function refuseFreeLunch(dataset: Dataset, { rts }: Settings, end: "lower" | "upper"): void {
  if (rts !== "crs" && rts !== "ndrs") return;
  refuseEmptySide(
    dataset,
    "input",
    end,
    `Under ${rts} such a unit can be scaled up at no cost, so scores are unbounded. Use --rts vrs, or leave the unit out.`,
  );
}

/** What every model has to say about the data. */
export function dataWarnings(dataset: Dataset): Warning[] {
  const { units, variables } = dataset;
  const inUse = variablesInUse(dataset);
  const zeroColumns = variables.filter((variable) => !inUse.has(variable)).map(({ name }) => quote(name));
  return [
    ...(units.length < 3 * variables.length
      ? [
          {
            code: "few-units",
            message: `${units.length} units are few for ${variables.length} variables, so most will look efficient. Three units a variable (${3 * variables.length}) is a usual minimum.`,
          },
        ]
      : []),
    ...warnOf("zero-column", zeroColumns, (list) => `Zero for every unit, and so of no effect: ${list}.`),
  ];
}

/** Where the weight 1/(L + U) does not exist. */
export function zeroWeightWarnings(dataset: Dataset, { normalize }: Settings): Warning[] {
  if (normalize === "range") return [];
  const inUse = variablesInUse(dataset);
  const cells = findCells(dataset, (_, upper, variable) => upper === 0 && inUse.has(variable));
  return warnOf(
    "zero-value",
    cells,
    (list) =>
      `Slack cannot be a share of zero, so the column's smallest positive value stands in where ${list}.`,
  );
}

/** One warning about all the items, or none if there are none. */
export function warnOf(code: string, items: readonly string[], message: (list: string) => string): Warning[] {
  return items.length === 0 ? [] : [{ code, message: message(listSome(items)) }];
}
