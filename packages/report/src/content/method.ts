import type { Result } from "@interval-dea/analysis";
import type { ModelName } from "@interval-dea/models";
import { field, type Table, tabulate } from "./table.js";

const paper =
  "Arana-Jiménez, Lozano-Ramírez, Sánchez-Gil, Younesi and Lozano (2024), A Novel Slacks-Based Interval DEA Model and Application, Axioms 13(3):144, doi:10.3390/axioms13030144";
const bounds = "Despotis and Smirlis (2002), European Journal of Operational Research 140:24–36";

const sources: Readonly<Record<ModelName | "robustness", readonly string[]>> = {
  enhanced: [paper],
  "two-phase": ["Arana-Jiménez, Sánchez-Gil, Younesi and Lozano (2021), Fuzzy Sets and Systems 422:83–105"],
  radial: [
    "Charnes, Cooper and Rhodes (1978), European Journal of Operational Research 2:429–444",
    "Banker, Charnes and Cooper (1984), Management Science 30:1078–1092",
    bounds,
  ],
  sbm: ["Tone (2001), and Tone (2002), European Journal of Operational Research 143:32–41", bounds],
  "double-frontier": [
    "Azizi, Kordrostami and Amirteimoori (2015), Computers & Industrial Engineering 79:42–51",
  ],
  robustness: [paper, bounds],
};

const titles: Readonly<Record<Result["model"], string>> = {
  enhanced: "Efficiency by the enhanced interval model",
  "two-phase": "Efficiency by the two-phase interval model",
  radial: "Efficiency by the radial model",
  sbm: "Efficiency by the slacks-based measure",
  "double-frontier": "Efficiency by the double-frontier model",
  comparison: "Efficiency by several models",
  robustness: "Robustness of the efficiency ranking",
};

const returnsToScale = { vrs: "variable", crs: "constant", nirs: "non-increasing", ndrs: "non-decreasing" };

export function titleOf({ model }: Result): string {
  return titles[model];
}

/** One line on the settings that shape the scores. */
export function subtitleOf(result: Result): string {
  const { rts, orientation, normalize, weights = [] } = result;
  const settings =
    result.model === "comparison" ? [...new Set(result.models.map((model) => model.rts))] : [rts];
  return [
    `${settings.map((setting) => returnsToScale[setting]).join(" and ")} returns to scale`,
    ...(orientation ? [`${orientation} orientation`] : []),
    ...(normalize === "range" ? ["slacks against each variable's range"] : []),
    ...weights.map(({ variable, factor }) => `weight ${factor} on ${variable}`),
  ].join(", ");
}

/** All that is needed to repeat the run, and to cite it. */
export function methodTable(result: Result): Table {
  const { variables, units } = result;
  const named = (role: string) =>
    variables
      .filter((variable) => variable.role === role)
      .map(({ name }) => name)
      .join(", ");
  const worst = (figure: "residual" | "gap") =>
    units.reduce((most, { check }) => Math.max(most, check[figure] ?? 0), 0).toExponential(1);
  const models = result.model === "comparison" ? result.models.map(({ model }) => model) : [result.model];
  const entries: (readonly [string, string | undefined])[] = [
    [
      "Model",
      result.model === "comparison"
        ? result.models.map(({ model, rts }) => `${model} (${rts})`).join(", ")
        : result.model,
    ],
    [
      "Returns to scale",
      result.model === "comparison" ? undefined : `${returnsToScale[result.rts]} (${result.rts})`,
    ],
    ["Inputs", named("input")],
    ["Outputs", named("output")],
    ["Undesirable outputs", named("undesirable")],
    ["Orientation", result.orientation],
    ["Normalisation", result.normalize],
    ["Weights", result.weights?.map(({ variable, factor }) => `${variable} = ${factor}`).join(", ")],
    ["Formulation", result.formulation],
    [
      "Draws",
      result.model === "robustness" && result.samples > 0
        ? `${result.samples}, uniform and independent, seed ${result.seed}`
        : undefined,
    ],
    ["Tolerance", result.tolerance.toExponential()],
    ["Solver", result.solver],
    ["Worst residual", worst("residual")],
    ["Worst optimality gap", units[0]?.check.gap === null ? undefined : worst("gap")],
    ["Software", `interval-dea ${result.version}`],
    ["Data (SHA-256)", result.dataHash],
    ...[...new Set(models.flatMap((model) => sources[model]))].map((source) => ["Source", source] as const),
  ];
  type Entry = (typeof entries)[number];
  return tabulate(
    "Method",
    1,
    [
      field<Entry>("item", "Item", "text", ([item]) => item),
      field<Entry>("value", "Value", "text", ([, value]) => value!),
    ],
    entries.filter(([, value]) => value),
  );
}
