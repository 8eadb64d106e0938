import type { ModelName } from "@interval-dea/models";
import type { Question } from "../engine/worker.js";
import { NumberField, Segmented, Select } from "../ui/controls.js";
import { applicable, type Settings } from "./work.js";

const models: Readonly<Record<ModelName, string>> = {
  enhanced: "The paper's model: one score, a full ranking, and interval targets.",
  "two-phase": "The forerunner of the enhanced model. Efficient units share the first rank.",
  radial: "The classic CCR and BCC models: how far all inputs could shrink together, or all outputs grow.",
  sbm: "Tone's slacks-based measure: a score from 0 to 1 that counts every slack.",
  "double-frontier": "Measures each unit against both the best and the worst practice. It gives no targets.",
};

const questions: Readonly<Record<Exclude<Question, "evaluate">, string>> = {
  compare: "Runs every model that the data allow, and shows how far their rankings agree.",
  robustness: "Finds what holds wherever in their ranges the true values lie, and how likely the rest is.",
};

interface Props {
  question: Question;
  settings: Settings;
  variables: readonly string[];
  onChange(changed: { question?: Question; settings?: Settings }): void;
}

export function ModelStep({ question, settings, variables, onChange }: Props) {
  const applies = applicable(question, settings);
  const change = (changed: Partial<Settings>) => onChange({ settings: { ...settings, ...changed } });
  const usualRts =
    question === "compare"
      ? "Each model's usual"
      : applies.model && settings.model === "double-frontier"
        ? "Usual (constant)"
        : "Usual (variable)";
  const weights = new Map(Object.entries(settings.weights));
  return (
    <>
      <Segmented
        label="What do you want to do?"
        value={question}
        onChange={(chosen) => onChange({ question: chosen })}
        options={[
          ["evaluate", "Rank the units"],
          ["compare", "Compare models"],
          ["robustness", "Test robustness"],
        ]}
      />
      <div class="fields">
        {applies.model && (
          <Select
            label="Model"
            value={settings.model}
            options={Object.keys(models).map((name) => [name as ModelName, name] as const)}
            onChange={(model) => change({ model })}
          />
        )}
        <Select
          label="Returns to scale"
          value={settings.rts ?? ""}
          options={[
            ["", usualRts],
            ["vrs", "Variable"],
            ["crs", "Constant"],
            ["nirs", "Non-increasing"],
            ["ndrs", "Non-decreasing"],
          ]}
          onChange={(rts) => change({ rts: rts || undefined })}
        />
        {applies.orientation && (
          <Select
            label="Radial orientation"
            value={settings.orientation}
            options={[
              ["input", "Shrink inputs"],
              ["output", "Grow outputs"],
            ]}
            onChange={(orientation) => change({ orientation })}
          />
        )}
        {applies.weighting && (
          <Select
            label="Slack as a share of"
            value={settings.normalize}
            options={[
              ["unit", "the unit's own value"],
              ["range", "the column's range"],
            ]}
            onChange={(normalize) => change({ normalize })}
          />
        )}
        {applies.sampling && (
          <NumberField label="Draws" value={settings.samples} onChange={(samples) => change({ samples })} />
        )}
        {applies.sampling && (
          <NumberField label="Seed" value={settings.seed} onChange={(seed) => change({ seed })} />
        )}
        <Select
          label="Solver"
          value={settings.solver}
          options={[
            ["highs", "HiGHS"],
            ["jslp", "jsLPSolver"],
          ]}
          onChange={(solver) => change({ solver })}
        />
      </div>
      <p class="hint">{question === "evaluate" ? models[settings.model] : questions[question]}</p>
      {applies.weighting && variables.length > 0 && (
        <details>
          <summary>Weights</summary>
          <div class="fields">
            {variables.map((name) => (
              <NumberField
                key={name}
                label={`Weight of ${name}`}
                value={weights.get(name) ?? 1}
                onChange={(factor) => change({ weights: { ...settings.weights, [name]: factor } })}
              />
            ))}
          </div>
        </details>
      )}
    </>
  );
}
