import type { Program } from "@interval-dea/ir";
import type { Dataset } from "../dataset/dataset.js";
import { InputError, listSome, quote } from "../messages/problems.js";
import { checkChoice } from "../options/declaration.js";
import { type ScaledColumn, scaleEnvelopment } from "../shape/scaling.js";
import { createModel } from "./catalogue.js";
import { type ModelOptions, resolveSettings } from "./settings.js";

/** The model's options, and which of its programs is wanted. */
export interface UnitProgramOptions extends Omit<ModelOptions, "tolerance"> {
  /** Which of the model's programs, such as `super`. Default: its main one. */
  readonly stage?: string;
}

/** One unit's whole program, with names, for reading or for any solver. Its optimum is the unit's score. */
export function unitProgram(dataset: Dataset, unitName: string, options: UnitProgramOptions = {}): Program {
  const settings = resolveSettings(dataset, options);
  const unit = dataset.units.indexOf(unitName);
  if (unit < 0) {
    throw new InputError(
      "unknown-unit",
      `No unit is named ${quote(unitName)}. Choose from ${listSome(dataset.units.map(quote), ", ", 20)}.`,
    );
  }
  const { stages } = createModel(dataset, settings);
  checkChoice("stage", options.stage, Object.keys(stages));
  const stage = options.stage ?? Object.keys(stages)[0]!;
  const program = stages[stage]!(unit);
  // Columns of ordinary size stay as they are, so that their values can be read as λ and as slacks.
  const scaled = scaleEnvelopment(program, (largest) => largest > 1e-5 && largest < 1e3);
  const named = [
    ...scaled.columns.map((column, c) => ({
      ...column,
      cost: column.cost * scaled.objectiveScale,
      name: program.columns[c]!.name,
    })),
    ...dataset.units.flatMap((name, j) =>
      j === unit && !program.own ? [] : [{ ...scaled.unitColumn(j), name: `lambda_${name}` }],
    ),
  ];
  return {
    sense: program.sense,
    rows: scaled.rows.map((row, i) => ({ ...row, name: program.rows[i]!.name })),
    columns: named.map(({ scale: _, ...column }) => column),
    notes: [
      `Unit "${unitName}": ${settings.model} model, ${stage} program, ${settings.rts}.`,
      "Each row is divided by this unit's own size in that variable.",
      ...named.flatMap(scaleNote),
    ],
  };
}

function scaleNote({ name, scale }: ScaledColumn): string[] {
  return scale === 1 ? [] : [`Divide by ${scale} to get the value of "${name}".`];
}
