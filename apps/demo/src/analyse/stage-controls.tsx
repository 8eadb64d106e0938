import { TextField, Ticks } from "../ui/controls.js";
import type { Roles } from "./settings.js";
import { emptyStage, type Stage } from "./stages.js";

interface Props {
  stages: readonly Stage[];
  columns: readonly string[];
  roles: Roles;
  onChange(stages: readonly Stage[]): void;
  onUndesirable(names: readonly string[]): void;
}

export function StageControls({ stages, columns, roles, onChange, onUndesirable }: Props) {
  const taken = (verb: "uses" | "makes", own?: Stage) =>
    stages.flatMap((stage) => (stage === own ? [] : stage[verb]));
  const leaving = taken("makes").filter((name) => !taken("uses").includes(name));
  return (
    <>
      <h3>Processes</h3>
      <p class="hint">
        Click what each process uses and makes. What one makes and another uses links the two.
      </p>
      {stages.map((stage, position) => {
        const change = (changed: Partial<Stage>) => onChange(stages.with(position, { ...stage, ...changed }));
        const free = (verb: "uses" | "makes", opposite: readonly string[]) =>
          [...new Set([...columns, ...stage[verb]])].filter(
            (name) => !taken(verb, stage).includes(name) && !opposite.includes(name),
          );
        return (
          <div key={`${position} of ${stages.length}`} class="process">
            <div class="fields">
              <TextField
                label={`Name of process ${position + 1}`}
                value={stage.name}
                onChange={(name) =>
                  change({ name: name.replace(/[:：→]|[-=]>/g, " ").trim() || emptyStage(position).name })
                }
              />
              {stages.length > 1 && (
                <button
                  type="button"
                  aria-label={`Remove ${stage.name}`}
                  onClick={() => onChange(stages.toSpliced(position, 1))}
                >
                  Remove
                </button>
              )}
            </div>
            <Ticks
              label={`${stage.name} uses`}
              offered={free("uses", stage.makes)}
              chosen={stage.uses}
              onChange={(uses) => change({ uses })}
            />
            <Ticks
              label={`${stage.name} makes`}
              offered={free("makes", stage.uses)}
              chosen={stage.makes}
              onChange={(makes) => change({ makes })}
            />
          </div>
        );
      })}
      <p>
        <button type="button" onClick={() => onChange([...stages, emptyStage(stages.length)])}>
          Add a process
        </button>
      </p>
      <Ticks
        label="Undesirable: better when it is less"
        offered={leaving}
        chosen={leaving.filter((name) => roles.get(name) === "undesirable")}
        onChange={onUndesirable}
      />
    </>
  );
}
