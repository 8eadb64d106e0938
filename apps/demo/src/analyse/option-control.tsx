import type { OptionDeclaration } from "@interval-dea/models";
import { NumberField, named, Select } from "../ui/controls.js";

interface Props {
  option: OptionDeclaration;
  /** Undefined leaves the option at its default. */
  value: unknown;
  /** Offers "no choice" under this name, beside the option's own choices. */
  unset?: string;
  onChange(value: unknown): void;
}

/** The control for a choice, a column or a number. */
export function OptionControl({
  option,
  value,
  unset,
  columns = [],
  onChange,
}: Props & { columns?: readonly string[] }) {
  const { label, kind, choices, default: usual } = option;
  if (kind === "column") {
    return (
      <Select
        label={label}
        value={String(value ?? "")}
        options={[["", "Choose a column"], ...named(columns)]}
        onChange={(chosen) => onChange(chosen || undefined)}
      />
    );
  }
  if (!choices) return <NumberField label={label} value={Number(value ?? usual)} onChange={onChange} />;
  const offered = choices.map((choice) => [choice.value, choice.label] as const);
  return (
    <Select
      label={label}
      value={String(value ?? (unset ? "" : usual))}
      options={unset ? [["", unset], ...offered] : offered}
      onChange={(chosen) => onChange(chosen === "" || (!unset && chosen === usual) ? undefined : chosen)}
    />
  );
}

/** The controls for a factor on each variable. */
export function FactorControls({
  option,
  value,
  variables,
  onChange,
}: Props & { variables: readonly string[] }) {
  const factors = new Map(Object.entries<number>(Object(value)));
  return (
    <details>
      <summary>{option.label}</summary>
      <div class="fields">
        {variables.map((name) => (
          <NumberField
            key={name}
            label={`Weight of ${name}`}
            value={factors.get(name) ?? 1}
            onChange={(factor) => onChange({ ...Object.fromEntries(factors), [name]: factor })}
          />
        ))}
      </div>
    </details>
  );
}
