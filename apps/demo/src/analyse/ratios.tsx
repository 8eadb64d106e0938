import { useState } from "preact/hooks";
import { Chips, NumberField, named, Select } from "../ui/controls.js";
import type { OptionProps } from "./option-control.js";
import type { Roles } from "./settings.js";

interface Draft {
  readonly first?: string;
  readonly second?: string;
  readonly lower?: number;
  readonly upper?: number;
}

/** Bounds on the ratio of two variables' weights. */
export function RatioControls({ value = [], roles, onChange }: OptionProps & { roles: Roles }) {
  const ratios = value as readonly string[];
  const [draft, setDraft] = useState<Draft>({});
  const partnersOf = (name: string) =>
    [...roles.keys()].filter(
      (other) => other !== name && (roles.get(other) === "output") === (roles.get(name) === "output"),
    );
  const among = (names: readonly string[], wanted?: string) =>
    names.find((name) => name === wanted) ?? names[0] ?? "";
  const firsts = [...roles.keys()].filter((name) => partnersOf(name).length > 0);
  const first = among(firsts, draft.first);
  const second = among(partnersOf(first), draft.second);
  const { lower, upper } = draft;
  const change = (changed: Draft) => setDraft({ ...draft, ...changed });
  const add = () => onChange([...new Set([...ratios, `${first}:${second}=${lower ?? ""}..${upper ?? ""}`])]);
  return (
    <>
      {firsts.length > 0 && (
        <div class="fields">
          <Select
            label="Bound the weight of"
            value={first}
            options={named(firsts)}
            onChange={(name) => change({ first: name })}
          />
          <Select
            label="Divided by that of"
            value={second}
            options={named(partnersOf(first))}
            onChange={(name) => change({ second: name })}
          />
          <NumberField label="At least" value={lower} onChange={(end) => change({ lower: end })} />
          <NumberField label="At most" value={upper} onChange={(end) => change({ upper: end })} />
          <button type="button" onClick={() => (lower ?? upper) !== undefined && add()}>
            Add this bound
          </button>
        </div>
      )}
      <Chips items={ratios} onRemove={(ratio) => onChange(ratios.filter((other) => other !== ratio))} />
    </>
  );
}
