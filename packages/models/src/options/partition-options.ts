import { choiceOption, textOption } from "./kinds.js";
import { modelOptions, recorded } from "./model-options.js";

/** The options that part the rows into periods or groups. Reading takes them too, as names then repeat. */
export const partitionOptions = {
  /** The column that tells each row's period. Names need be unique only within a period. */
  period: recorded(
    {
      ...textOption({
        label: "Periods are in",
        help: "the column that tells each row's period",
        placeholder: "column",
      }),
      kind: "column" as const,
    },
    {},
  ),
  /** The column that tells each row's group. Names need be unique only within a group. */
  by: recorded(
    {
      ...textOption({
        label: "Groups are in",
        help: "the column that tells each row's group",
        placeholder: "column",
      }),
      kind: "column" as const,
    },
    {},
  ),
};

export const indexOptions = {
  /** Against each two successive periods, or against all at once. Default: `adjacent`, if the model allows it. */
  index: recorded(
    choiceOption(
      {
        label: "Index",
        help: "against each two successive periods, or all at once (default: adjacent, if the model has it)",
        placeholder: "kind",
      },
      { adjacent: "Adjacent periods", global: "All periods (global)" },
    ),
    { phrases: (kind) => [`${kind} index`] },
  ),
};

/** The options of an analysis that also tell what to read. */
export const sharedOptions = {
  ...partitionOptions,
  /** As `evaluate` takes them: the columns that they name are read as prices. */
  prices: modelOptions.prices,
  /** As `evaluate` takes them: they give their variables' roles. */
  process: modelOptions.process,
};
