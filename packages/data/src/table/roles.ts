import { commandLine, InputError, type Role } from "@interval-dea/models";
import { listSome, quote } from "@interval-dea/models/internal";
import { excerpt } from "../errors.js";
import { type ReadOptions, readingOptions } from "../options.js";
import { type Field, fieldOver, fieldsOf, findField, matching, wholeFields } from "./fields.js";
import type { Heading } from "./headings.js";

export interface Assignment {
  readonly field: Field;
  /** Null when the table is only being inspected and nothing gives roles. */
  readonly role: Role | null;
}

const roleOptions = [
  ["inputs", "input"],
  ["outputs", "output"],
  ["undesirable", "undesirable"],
] as const;

/** All the column names that the options mention. */
export function namesIn(options: ReadOptions): string[] {
  return [
    ...roleOptions.flatMap(([option]) => options[option] ?? []),
    ...Object.values(options.between ?? {}).flat(),
    ...Object.keys(options.where ?? {}),
    ...(options.id === undefined ? [] : [options.id]),
  ];
}

/** The table's fields, after those that `between` makes, which therefore take precedence. */
export function availableFields(headings: readonly Heading[], { between = {} }: ReadOptions): Field[] {
  const own = fieldsOf(headings);
  const columns = own.filter(({ kind }) => kind === "column");
  const made = Object.entries(between).map(([name, sources]) => {
    if (sources.length !== 2)
      throw new InputError(
        "bad-option",
        `--between ${quote(name)} needs two columns, as in --between Beds=Census,Register.`,
      );
    return fieldOver(
      headings,
      name,
      "between",
      sources.map((source) => findField(columns, headings, source, "--between").columns[0]!),
    );
  });
  return [...made, ...own];
}

/** Roles by the flags. Header tags add theirs unless the flags name both inputs and outputs. */
export function assignRoles(
  fields: readonly Field[],
  headings: readonly Heading[],
  options: ReadOptions,
): Assignment[] {
  const assigned: Assignment[] = roleOptions.flatMap(([option, role]) =>
    rejoinCommas(options[option] ?? [], (name) => matching(fields, headings, name).length > 0).map(
      (name) => ({ field: findField(fields, headings, name, `--${option}`), role }),
    ),
  );
  if (!options.inputs?.length || !options.outputs?.length) {
    const flagged = new Set(assigned.flatMap(({ field }) => field.columns));
    const tagged = wholeFields(fields).filter(
      ({ columns }) => !columns.some((column) => flagged.has(column)),
    );
    assigned.push(...tagged.flatMap((field) => field.tags.map((role) => ({ field, role }))));
  }
  refuseDoubleUse(assigned, headings);
  const idle = fields.find(
    (field) =>
      field.kind === "between" && assigned.length > 0 && !assigned.some((other) => other.field === field),
  );
  if (idle)
    throw new InputError(
      "bad-option",
      `--between makes ${quote(idle.name)}, but it has no role. Add it to --inputs, --outputs or --undesirable.`,
    );
  return roleOptions.flatMap(([, role]) => assigned.filter((assignment) => assignment.role === role));
}

/** A command line splits `Cost, total` in two; where only the whole is a column, the whole is meant. */
function rejoinCommas(names: readonly string[], exists: (name: string) => boolean): string[] {
  const result: string[] = [];
  for (let i = 0; i < names.length; i++) {
    const joins = [1, 2, 3, 4].flatMap((count) =>
      [", ", ","].map((comma) => ({ count, name: names.slice(i, i + count).join(comma) })),
    );
    const { count, name } = joins.find((join) => exists(join.name)) ?? joins[0]!;
    result.push(name);
    i += count - 1;
  }
  return result;
}

function refuseDoubleUse(assigned: readonly Assignment[], headings: readonly Heading[]): void {
  const owners = new Map<number, Assignment>();
  for (const assignment of assigned) {
    for (const column of new Set(assignment.field.columns)) {
      const earlier = owners.get(column);
      if (earlier) {
        const name = earlier.field === assignment.field ? assignment.field.name : headings[column]!.name;
        throw new InputError(
          "two-roles",
          `The column ${excerpt(name)} is used twice: as ${earlier.role} and as ${assignment.role}. Give it one role, once.`,
        );
      }
      owners.set(column, assignment);
    }
  }
}

/** Lists the columns of numbers, with a command to edit. */
export function missingRolesError(names: readonly string[], options: ReadOptions): InputError {
  const shown = names.slice(0, 30);
  const half = Math.ceil(shown.length / 2);
  const orElse = (guessed: readonly string[], placeholder: string) =>
    guessed.length > 0 ? guessed : [placeholder];
  const command = commandLine("evaluate", options.fileName ?? "FILE", readingOptions, {
    ...options,
    inputs: orElse(shown.slice(0, half), "A"),
    outputs: orElse(shown.slice(half), "B"),
  });
  return new InputError(
    "no-roles",
    [
      `Nothing says which columns are inputs and which are outputs. The columns of numbers are ${listSome(names.map(excerpt), ", ", 30) || "none"}.`,
      "Edit this command so that --inputs names what the units use and --outputs what they produce:",
      `  ${command}`,
      "Name unwanted outputs with --undesirable. Or tag the headers, as in (I)Beds, (O)Visits and (OBad)CO2.",
    ].join("\n"),
  );
}
