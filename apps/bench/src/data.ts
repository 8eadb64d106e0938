import { type Dataset, datasetFromArrays, type Variable } from "@interval-dea/models";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

export interface Recipe {
  readonly units: number;
  /** How many inputs there are, and as many outputs. */
  readonly perSide: number;
  /** The σ of the half-normal inefficiency. Near 0, most units are efficient. */
  readonly spread: number;
  /** The greatest share by which an end is moved out. */
  readonly reach: number;
}

export function randomSource(seed: number) {
  const generator = mersenne(seed);
  const uniform = () => uniformFloat64(generator);
  const halfNormal = () =>
    Math.abs(Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()));
  return { uniform, halfNormal };
}

export function usual(units: number): Recipe {
  return { units, perSide: 3, spread: 0.4, reach: 0.1 };
}

/**
 * Inputs are uniform in 10–100. The length of the output vector is their geometric mean to the power 0.8, times
 * exp(−|N(0, σ)|), and its direction is random. Each end is then moved out at random.
 */
export function generate({ units, perSide, spread, reach }: Recipe): Dataset {
  const { uniform, halfNormal } = randomSource(2024);
  const [lower, upper]: [number[], number[]] = [[], []];
  for (let unit = 0; unit < units; unit++) {
    const inputs = Array.from({ length: perSide }, () => 10 + 90 * uniform());
    const total =
      inputs.reduce((product, x) => product * x) ** (0.8 / perSide) * Math.exp(-spread * halfNormal());
    const direction = Array.from({ length: perSide }, halfNormal);
    for (const value of [
      ...inputs,
      ...direction.map((share) => (total * share) / Math.hypot(...direction)),
    ]) {
      lower.push(Number((value * (1 - reach * uniform())).toPrecision(6)));
      upper.push(Number((value * (1 + reach * uniform())).toPrecision(6)));
    }
  }
  const side = (letter: string, role: Variable["role"]) =>
    Array.from({ length: perSide }, (_, k) => ({ name: `${letter}${k + 1}`, role }));
  const names = Array.from({ length: units }, (_, j) => `U${j + 1}`);
  return datasetFromArrays({
    units: names,
    variables: [...side("x", "input"), ...side("y", "output")],
    lower,
    upper,
  });
}

/** With the roles as header tags, so that the file needs no flags. */
export function toCsv({ units, variables, lower, upper }: Dataset): string {
  const header = variables.map(({ name, role }) => `(${role === "input" ? "I" : "O"})${name}`);
  const cell = (index: number) => `"[${lower[index]}, ${upper[index]}]"`;
  const rows = units.map((name, j) => [name, ...variables.map((_, k) => cell(j * variables.length + k))]);
  return [["Unit", ...header], ...rows].map((row) => `${row.join(",")}\n`).join("");
}
