import type { Interval } from "@interval-dea/interval";
import { InputError, listSome, quote, type Warning } from "../messages/problems.js";
import { badArgument } from "../options/checks.js";
import { checkPartition } from "./partition.js";
import { findVariable } from "./variables.js";

/** Less is better for inputs and undesirable outputs ("the input side"); more is better for outputs. */
export type Role = "input" | "output" | "undesirable";

/** One thing that units use or produce. */
export interface Variable {
  /** Its name, which no other variable has. */
  readonly name: string;
  /** Whether less or more of it is better. */
  readonly role: Role;
}

/** A column of text that is carried along with the units, such as their region. */
export interface LabelColumn {
  /** Its name. */
  readonly column: string;
  /** One for each unit. */
  readonly values: readonly string[];
}

/** Each unit's own price of a variable. */
export interface PriceColumn {
  /** Its name, as the option `prices` gives it. */
  readonly column: string;
  /** The lower end for each unit. */
  readonly lower: ArrayLike<number>;
  /** The upper end for each unit. */
  readonly upper: ArrayLike<number>;
}

/** How the data were read. */
export interface DataSource {
  /** The file's name, as it was given. */
  readonly file: string | null;
  /** The workbook's sheet. */
  readonly sheet: string | null;
  /** Only rows with one of these values in each of these columns were kept. */
  readonly where: readonly { readonly column: string; readonly values: readonly string[] }[];
  /** The names of the rows that were left out. */
  readonly excluded: readonly string[];
  /** How many units the table had before any was left out. */
  readonly rows: number;
  /** The other options of reading, as on the command line. A switch has an empty value. */
  readonly flags: readonly { readonly flag: string; readonly value: string }[];
}

/** Marks data that have passed their checks. */
declare const validated: unique symbol;

/** Validated data. Unit j's interval for variable k is at index `j * variables.length + k`. */
export interface Dataset {
  /** Keeps the compiler from taking unchecked data for a dataset. */
  readonly [validated]: true;
  /** The units' names. */
  readonly units: readonly string[];
  /** At least one on the input side, and one output. */
  readonly variables: readonly Variable[];
  /** The lower end of each value. */
  readonly lower: Float64Array;
  /** The upper end of each value, which for a plain number is the same. */
  readonly upper: Float64Array;
  /** The columns that results carry along, if there are any. */
  readonly labels?: readonly LabelColumn[];
  /** The column of periods or groups, if there is one. Names are then unique only within each of its values. */
  readonly partition?: LabelColumn;
  /** The names of the variables that the header marks as fixed, if there are any. */
  readonly fixed?: readonly string[];
  /** For each variable, the numbers of its columns in the file, from 1. An option may name it by one, as `col2`. */
  readonly positions?: readonly (readonly number[])[];
  /** The columns of prices, if there are any. */
  readonly priceColumns?: readonly PriceColumn[];
  /** Set if the data come from a file. */
  readonly source?: DataSource;
  /** What the reading of the data had to say. Results repeat these. */
  readonly warnings: readonly Warning[];
}

/** What a `Dataset` is made from, laid out as it is. */
export interface DatasetParts {
  /** Two or more names. */
  readonly units: readonly string[];
  /** At least one on the input side, and one output. */
  readonly variables: readonly Variable[];
  /** The lower ends, unit after unit. */
  readonly lower: ArrayLike<number>;
  /** The upper ends, unit after unit. */
  readonly upper: ArrayLike<number>;
  /** For results to carry along. */
  readonly labels?: readonly LabelColumn[];
  /** The column of periods or groups, across which names may repeat. */
  readonly partition?: LabelColumn;
  /** The names of variables that no unit can change. */
  readonly fixed?: readonly string[];
  /** For each variable, the numbers of its columns in the file, from 1. */
  readonly positions?: readonly (readonly number[])[];
  /** For the option `prices` to name. */
  readonly priceColumns?: readonly PriceColumn[];
  /** For results to record. */
  readonly source?: DataSource;
  /** For results to repeat. */
  readonly warnings?: readonly Warning[];
}

/** Magnitudes stay well inside the floating-point range, so that no ratio of two values overflows. */
export const limits = { units: 1_000_000, variables: 200, largest: 1e100, smallest: 1e-100 } as const;

/** Makes a dataset from flat arrays, which are copied. */
export function datasetFromArrays(given: DatasetParts): Dataset {
  const isWhole = Array.isArray(given?.units) && Array.isArray(given.variables) && given.lower && given.upper;
  if (!isWhole)
    throw badArgument("The argument", given, "an object with the lists units, variables, lower and upper");
  const {
    units,
    variables,
    lower,
    upper,
    labels = [],
    fixed = [],
    priceColumns = [],
    source,
    warnings = [],
  } = given;
  checkVariables(variables);
  checkUnitCount(units.length);
  checkNames("unit", units, "Give each unit a name of its own.", given.partition !== undefined);
  const [partition] = given.partition ? copyLabels([given.partition], units.length) : [];
  if (partition) checkPartition(units, partition);
  const cells = units.length * variables.length;
  if (lower.length !== cells || upper.length !== cells) {
    throw new InputError(
      "bad-shape",
      `${units.length} units and ${variables.length} variables need ${cells} lower and ${cells} upper ends, not ${lower.length} and ${upper.length}.`,
    );
  }
  const parts = { units: [...units], variables: variables.map(({ name, role }) => ({ name, role })) };
  checkValues({ ...parts, lower, upper });
  const ends = { lower: new Float64Array(lower), upper: new Float64Array(upper) };
  return {
    ...parts,
    ...ends,
    ...(labels.length > 0 && { labels: copyLabels(labels, units.length) }),
    ...(partition && { partition }),
    ...(fixed.length > 0 && { fixed: fixed.map((name) => findVariable(parts, name, "fixed").name) }),
    ...(priceColumns.length > 0 && { priceColumns: priceColumns.map((prices) => copyPrices(prices, units)) }),
    ...(given.positions && { positions: given.positions.map((numbers) => [...numbers]) }),
    ...(source && { source }),
    warnings: [...warnings],
  } as unknown as Dataset;
}

export function checkDataset(dataset: Dataset): void {
  if (Array.isArray(dataset?.units) && Array.isArray(dataset.variables) && dataset.lower && dataset.upper)
    return;
  throw badArgument("The dataset", dataset, "what readDataset or createDataset gives");
}

function copyLabels(labels: readonly LabelColumn[], unitCount: number): LabelColumn[] {
  checkNames(
    "label",
    labels.map(({ column }) => column),
    "Keep each column once.",
  );
  return labels.map(({ column, values }) => {
    if (values.length === unitCount) return { column, values: values.map(String) };
    throw new InputError(
      "bad-shape",
      `${unitCount} units need as many labels in ${quote(column)}, not ${values.length}.`,
    );
  });
}

function copyPrices({ column, lower, upper }: PriceColumn, units: readonly string[]): PriceColumn {
  if (lower.length !== units.length || upper.length !== units.length)
    throw new InputError(
      "bad-shape",
      `${units.length} units need as many prices in ${quote(column)}, not ${lower.length}.`,
    );
  checkValues({ units, variables: [{ name: column, role: "input" }], lower, upper });
  return { column, lower: new Float64Array(lower), upper: new Float64Array(upper) };
}

export function valueAt(dataset: Dataset, unit: number, variable: number): Interval {
  const cell = unit * dataset.variables.length + variable;
  return { lower: dataset.lower[cell]!, upper: dataset.upper[cell]! };
}

/** Whether a variable is a range for any unit. */
export function hasRanges(dataset: Dataset, variable: number): boolean {
  for (let cell = variable; cell < dataset.lower.length; cell += dataset.variables.length) {
    if (dataset.lower[cell] !== dataset.upper[cell]) return true;
  }
  return false;
}

/** The cells that pass a test, each as text for a message. */
export function findCells(
  { units, variables, lower, upper }: DatasetParts,
  test: (lower: number, upper: number, variable: Variable) => boolean,
): string[] {
  const found: string[] = [];
  for (let cell = 0; cell < lower.length; cell++) {
    const variable = variables[cell % variables.length]!;
    const low = lower[cell]!;
    const high = upper[cell]!;
    if (!test(low, high, variable)) continue;
    const unit = units[Math.floor(cell / variables.length)]!;
    const value = Object.is(low, high) ? low : `[${low}, ${high}]`;
    found.push(`${quote(variable.name)} of ${quote(unit)} is ${value}`);
  }
  return found;
}

export function checkUnitCount(count: number): void {
  if (count < 2) {
    throw new InputError(
      "too-few-units",
      `DEA compares units with each other, so it needs at least two; the data have ${count}. Add more units.`,
    );
  }
  if (count > limits.units) {
    throw new InputError(
      "too-large",
      `${count} units are more than the limit of ${limits.units}. Split the data into groups.`,
    );
  }
}

export function checkVariables(variables: readonly Variable[]): void {
  if (variables.length > limits.variables) {
    throw new InputError(
      "too-large",
      `${variables.length} variables are more than the limit of ${limits.variables}. Use fewer.`,
    );
  }
  checkNames(
    "variable",
    variables.map(({ name }) => name),
    "Give each variable one role, once.",
  );
  for (const { name, role } of variables) {
    if (role !== "input" && role !== "output" && role !== "undesirable") {
      throw new InputError(
        "bad-role",
        `${quote(name)} has the role ${quote(String(role))}. Use input, output or undesirable.`,
      );
    }
  }
  if (variables.every(({ role }) => role === "output")) {
    throw new InputError("no-input", "No variable is an input. Name at least one with --inputs.");
  }
  if (!variables.some(({ role }) => role === "output")) {
    throw new InputError("no-output", "No variable is an output. Name at least one with --outputs.");
  }
}

function checkNames(kind: string, names: readonly string[], remedy: string, mayRepeat = false): void {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const [index, name] of names.entries()) {
    if (typeof name !== "string" || name.trim() === "") {
      throw new InputError("missing-name", `The ${kind} at position ${index + 1} has no name. Give it one.`);
    }
    (seen.has(name) ? repeated : seen).add(name);
  }
  if (repeated.size > 0 && !mayRepeat) {
    throw new InputError(
      `repeated-${kind}`,
      `These ${kind} names are repeated: ${listSome([...repeated].map(quote))}. ${remedy}`,
    );
  }
}

function checkValues(parts: DatasetParts): void {
  const refuse = (code: string, isBad: (lower: number, upper: number) => boolean, remedy: string) => {
    const cells = findCells(parts, isBad);
    if (cells.length > 0) throw new InputError(code, `${listSome(cells, "; ")}. ${remedy}`);
  };
  const isExtreme = (x: number) => Math.abs(x) > limits.largest || (x !== 0 && Math.abs(x) < limits.smallest);
  refuse(
    "not-a-number",
    (a, b) => !Number.isFinite(a) || !Number.isFinite(b),
    "Each value must be a finite number or an interval of two.",
  );
  refuse("reversed-interval", (a, b) => a > b, "Put the lower end first.");
  refuse(
    "extreme-value",
    (a, b) => isExtreme(a) || isExtreme(b),
    `Sizes must be 0 or from ${limits.smallest} to ${limits.largest}: change the unit of measurement.`,
  );
}
