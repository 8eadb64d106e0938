import type { Dataset } from "./dataset.js";
import { InputError, listSome, quote } from "./problems.js";

export const modelNames = ["enhanced", "two-phase", "radial", "sbm", "double-frontier"] as const;
export type ModelName = (typeof modelNames)[number];

/** Variable (Σλ = 1), constant (Σλ free), non-increasing (Σλ ≤ 1) or non-decreasing (Σλ ≥ 1). */
export type ReturnsToScale = "vrs" | "crs" | "nirs" | "ndrs";

/** An option that the chosen model cannot honour is an error. */
export interface ModelOptions {
  /** Default `enhanced`. */
  readonly model?: ModelName;
  /** Default `vrs`; for `double-frontier`, `crs`. */
  readonly rts?: ReturnsToScale;
  /** `radial` only. Default `input`. */
  readonly orientation?: "input" | "output";
  /** `enhanced` and `two-phase`: measure slack against the unit's own value (default) or the column's range. */
  readonly normalize?: "unit" | "range";
  /** `enhanced` and `two-phase`: a positive factor on a variable's slack, by name. Default 1. */
  readonly weights?: Readonly<Record<string, number>>;
  /** `enhanced` only. `milp` solves the paper's program literally. Default `lp`. */
  readonly formulation?: "lp" | "milp";
  /** Scores this close count as equal. Default 1e-6. */
  readonly tolerance?: number;
}

/** The options with their defaults filled in. Those that do not apply to the model are left out. */
export interface Settings {
  readonly model: ModelName;
  readonly rts: ReturnsToScale;
  readonly tolerance: number;
  readonly orientation?: "input" | "output";
  readonly normalize?: "unit" | "range";
  readonly weights?: readonly { readonly variable: string; readonly factor: number }[];
  readonly formulation?: "lp" | "milp";
}

/** The first of each list is the default. */
export const choices = {
  model: modelNames,
  rts: ["vrs", "crs", "nirs", "ndrs"],
  orientation: ["input", "output"],
  normalize: ["unit", "range"],
  formulation: ["lp", "milp"],
} as const;

/** The options that only some models honour, with those models. */
export const modelsByOption: Readonly<
  Record<"orientation" | "normalize" | "weights" | "formulation", readonly ModelName[]>
> = {
  orientation: ["radial"],
  normalize: ["enhanced", "two-phase"],
  weights: ["enhanced", "two-phase"],
  formulation: ["enhanced"],
};

export function resolveSettings(dataset: Dataset, options: ModelOptions): Settings {
  for (const [option, allowed] of Object.entries(choices))
    checkChoice(option, Reflect.get(options, option), allowed);
  const { model = "enhanced", tolerance = 1e-6 } = options;
  for (const [option, models] of Object.entries(modelsByOption)) {
    if (Reflect.get(options, option) === undefined || models.includes(model)) continue;
    throw new InputError(
      "bad-option",
      `--${option} applies to ${models.join(" and ")} only, not to the ${model} model. Leave it out, or choose another model.`,
    );
  }
  if (!(tolerance >= 1e-9 && tolerance < 1)) {
    throw new InputError(
      "bad-option",
      `--tolerance is ${tolerance}. It must be below 1, and at least 1e-9, which is as exact as the solvers are.`,
    );
  }
  const honours = (option: keyof typeof modelsByOption) => modelsByOption[option].includes(model);
  return {
    model,
    rts: options.rts ?? (model === "double-frontier" ? "crs" : "vrs"),
    tolerance,
    ...(honours("orientation") && { orientation: options.orientation ?? "input" }),
    ...(honours("normalize") && { normalize: options.normalize ?? "unit" }),
    ...(honours("weights") && { weights: resolveWeights(dataset, options.weights ?? {}) }),
    ...(honours("formulation") && { formulation: options.formulation ?? "lp" }),
  };
}

export function checkChoice(option: string, value: unknown, allowed: readonly string[]): void {
  if (value === undefined || allowed.some((choice) => choice === value)) return;
  throw new InputError(
    "bad-option",
    `--${option} cannot be ${quote(String(value))}. Choose from ${allowed.join(", ")}.`,
  );
}

function resolveWeights(
  { variables }: Dataset,
  weights: Readonly<Record<string, number>>,
): Settings["weights"] {
  if (Symbol.iterator in Object(weights))
    throw new InputError(
      "bad-option",
      "--weights must be a plain object of factors by name, such as { Beds: 2 }.",
    );
  const names = variables.map(({ name }) => name);
  const seen = new Set<string>();
  return Object.entries(weights).map(([given, factor]) => {
    const alike = names.filter((name) => name.toLowerCase() === given.toLowerCase());
    const variable = alike.length === 1 ? alike[0] : alike.find((name) => name === given);
    if (variable === undefined) {
      throw new InputError(
        "bad-option",
        `--weights names ${quote(given)}, which is not a variable in use. Choose from ${listSome(names.map(quote))}.`,
      );
    }
    if (seen.has(variable))
      throw new InputError("bad-option", `--weights names ${quote(variable)} twice. Give it one weight.`);
    seen.add(variable);
    if (!(factor >= 1e-6 && factor <= 1e6)) {
      throw new InputError(
        "bad-option",
        `--weights gives ${quote(given)} the factor ${factor}. Use a positive number from 1e-6 to 1e6.`,
      );
    }
    return { variable, factor };
  });
}
