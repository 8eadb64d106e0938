import { detail, type Field, field } from "../../content/table.js";
import { additiveView, efficientField } from "../additive.js";
import { paper } from "../sources.js";
import type { Figures, ModelView, SchemaKit } from "../view.js";

const fields: Field<Figures<"enhanced">>[] = [
  efficientField,
  field("inefficiency", "Inefficiency", "score", (unit) => unit.inefficiency),
  field("super_inefficiency", "Super-inefficiency", "score", (unit) => unit.superInefficiency),
  field("sbm", "SBM", "score", (unit) => unit.sbm, detail),
  field("super_sbm", "SuperSBM", "score", (unit) => unit.superSbm, detail),
  field("averaged_sbm", "Averaged SBM", "score", (unit) => unit.averagedSbm, detail),
];

const figuresSchema = ({ z, number }: SchemaKit) => ({
  efficient: z.boolean(),
  inefficiency: number,
  superInefficiency: number.nullable(),
  sbm: number.nullable(),
  superSbm: number.nullable(),
  averagedSbm: number.nullable(),
});

export const enhancedView: ModelView<"enhanced"> = {
  ...additiveView,
  title: "Efficiency by the enhanced interval model",
  sources: () => [paper],
  fields: () => fields,
  notes: ({ normalize }) => [
    `Inefficiency adds up the room to improve in each variable, as a share of ${normalize === "range" ? "that variable's range" : "the unit's own value"}: 0 is efficient, and more is worse.`,
    "Super-inefficiency ranks the efficient units: the greater it is, the further the unit stands ahead of any mix of the others.",
  ],
  lead: {
    label: "Behind ← score → ahead",
    canBeAhead: true,
    of: (unit) => unit.superInefficiency ?? -unit.inefficiency,
  },
  citesDetails: true,
  schema: (kit) => ({
    result: {},
    unit: { ...figuresSchema(kit), peers: kit.peers, values: kit.targetValues },
  }),
  compared: { fields, headlines: { inefficiency: "EI", super_inefficiency: "SEI" }, schema: figuresSchema },
};
