import { type Field, field } from "../../content/table.js";
import { additiveView, efficientField } from "../additive.js";
import type { Figures, ModelView, SchemaKit } from "../view.js";

const fields: Field<Figures<"two-phase">>[] = [
  efficientField,
  field("phase_one", "Phase one (I)", "score", (unit) => unit.phaseOne),
  field("phase_two", "Phase two (H)", "score", (unit) => unit.phaseTwo),
];

const figuresSchema = ({ z, number }: SchemaKit) => ({
  efficient: z.boolean(),
  phaseOne: number,
  phaseTwo: number,
});

export const twoPhaseView: ModelView<"two-phase"> = {
  ...additiveView,
  title: "Efficiency by the two-phase interval model",
  sources: () => ["Arana-Jiménez, Sánchez-Gil, Younesi and Lozano (2021), Fuzzy Sets and Systems 422:83–105"],
  fields: () => fields,
  notes: () => [
    "Phase one is the room to improve that interval slacks can express, and phase two what is left after it. A unit is efficient if both are 0; the others rank by their sum.",
  ],
  lead: { label: "Inefficiency (I + H)", canBeAhead: false, of: (unit) => 0 - unit.phaseOne - unit.phaseTwo },
  schema: (kit) => ({
    result: {},
    unit: { ...figuresSchema(kit), peers: kit.peers, values: kit.targetValues },
  }),
  compared: { fields, headlines: { phase_one: "I", phase_two: "H" }, schema: figuresSchema },
};
