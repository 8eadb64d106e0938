import { createNamer, nameProgram, objectiveName } from "./names.js";
import type { Program, Row } from "./program.js";

/** The program in CPLEX LP format. That has no ranged rows, so each becomes two rows. */
export function writeLp(program: Program): string {
  const namer = createNamer();
  const names = nameProgram(program, namer);
  const rowTerms = program.rows.map((): string[] => []);
  for (const [j, { rows, coefficients }] of program.columns.entries()) {
    for (const [entry, row] of rows.entries())
      rowTerms[row]!.push(term(coefficients[entry]!, names.columns[j]!));
  }
  const nothing = names.columns.slice(0, 1).map((name) => term(0, name));
  const constraints = program.rows.flatMap((row, i) =>
    relations(row).map((relation, side) => {
      const name = side === 0 ? names.rows[i]! : namer(`${names.rows[i]}_upper`);
      return statement(name, [...(rowTerms[i]!.length > 0 ? rowTerms[i]! : nothing), relation]);
    }),
  );
  // A column is declared by being mentioned, so one with no entries stays in the objective at cost 0.
  const costs = program.columns.flatMap(({ cost, rows }, j) =>
    cost !== 0 || rows.length === 0 ? [term(cost, names.columns[j]!)] : [],
  );
  const bounds = program.columns.flatMap(({ lower, upper }, j) =>
    lower === 0 && upper === Infinity ? [] : [` ${bound(lower)} <= ${names.columns[j]} <= ${bound(upper)}`],
  );
  const integers = program.columns.flatMap(({ integer }, j) => (integer ? [` ${names.columns[j]}`] : []));
  return [
    ...names.comments.map((comment) => `\\ ${comment}`),
    program.sense === "min" ? "Minimize" : "Maximize",
    statement(objectiveName, costs.length > 0 ? costs : nothing),
    "Subject To",
    ...constraints,
    ...(bounds.length > 0 ? ["Bounds", ...bounds] : []),
    ...(integers.length > 0 ? ["Generals", ...integers] : []),
    "End\n",
  ].join("\n");
}

function relations({ lower, upper }: Row): string[] {
  if (lower === upper) return [`= ${lower}`];
  return [...(lower > -Infinity ? [`>= ${lower}`] : []), ...(upper < Infinity ? [`<= ${upper}`] : [])];
}

function term(coefficient: number, name: string): string {
  const size = Math.abs(coefficient);
  return `${coefficient < 0 ? "-" : "+"} ${size === 1 ? "" : `${size} `}${name}`;
}

function bound(value: number): string {
  return Number.isFinite(value) ? String(value) : value < 0 ? "-inf" : "+inf";
}

function statement(name: string, parts: readonly string[]): string {
  const lines = [` ${name}:`];
  for (const part of parts) {
    if (lines.at(-1)!.length + part.length > 100) lines.push("  ");
    lines[lines.length - 1] += ` ${part}`;
  }
  return lines.join("\n");
}
