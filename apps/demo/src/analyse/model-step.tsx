import { optionsFor } from "@interval-dea/analysis";
import { modelSummary, type OptionDeclaration } from "@interval-dea/models";
import type { AnalysisOptions, Question } from "../engine/worker.js";
import { Segmented } from "../ui/controls.js";
import { FactorControls, OptionControl } from "./option-control.js";
import { applicable, modelOf } from "./settings.js";

const questions: Readonly<Record<Question, { readonly label: string; readonly hint?: string }>> = {
  evaluate: { label: "Rank the units" },
  compare: {
    label: "Compare models",
    hint: "Runs every model that the data allow, and shows how far their rankings agree.",
  },
  robustness: {
    label: "Test robustness",
    hint: "Finds what holds wherever in their ranges the true values lie, and how likely the rest is.",
  },
  bootstrap: { label: "Confidence intervals", hint: "Corrects each score for what a sample misses." },
  productivity: {
    label: "Change over time",
    hint: "Finds who improved, and whether by catching up or because the frontier moved.",
  },
  groups: {
    label: "Compare groups",
    hint: "Measures each unit against its own group and against all.",
  },
};

interface Props {
  question: Question;
  settings: AnalysisOptions;
  variables: readonly string[];
  /** Those that could hold periods or groups. */
  columns: readonly string[];
  onChange(changed: { question?: Question; settings?: AnalysisOptions }): void;
}

/** Where models differ in their default, it is a choice of its own, which follows the model. */
function usualChoice({ name, choices, default: usual }: OptionDeclaration): string | undefined {
  const general = optionsFor("evaluate").find((option) => option.name === name);
  if (!choices || !general || general.default !== undefined) return undefined;
  const label = choices.find(({ value }) => value === usual)?.label;
  return label ? `Usual (${label.toLowerCase()})` : name === "rts" ? "Each model's usual" : "Not chosen";
}

export function ModelStep({ question, settings, variables, columns, onChange }: Props) {
  const options = applicable(question, settings).filter(
    ({ kind, choices, isAdvanced }) =>
      !isAdvanced && choices?.length !== 1 && !["names", "texts", "prices"].includes(kind),
  );
  const model = modelOf(question, settings);
  const propsOf = (option: OptionDeclaration) => ({
    option,
    value: settings[option.name],
    onChange: (value: unknown) => onChange({ settings: { ...settings, [option.name]: value } }),
  });
  return (
    <>
      <Segmented
        label="What do you want to do?"
        value={question}
        onChange={(chosen) => onChange({ question: chosen })}
        options={Object.entries(questions).map(([name, { label }]) => [name as Question, label] as const)}
      />
      <div class="fields">
        {options
          .filter(({ kind }) => kind !== "factors")
          .map((option) => (
            <OptionControl
              key={option.name}
              {...propsOf(option)}
              unset={usualChoice(option)}
              columns={columns}
            />
          ))}
      </div>
      <p class="hint">{questions[question].hint ?? (model && modelSummary(model))}</p>
      {options
        .filter(({ kind }) => kind === "factors" && variables.length > 0)
        .map((option) => (
          <FactorControls key={option.name} {...propsOf(option)} variables={variables} />
        ))}
    </>
  );
}
