import { InvalidArgumentError } from "commander";

/** Comma-separated, and adding up when the flag is repeated. */
export function list(text: string, earlier: readonly string[] = []): string[] {
  const items = text
    .split(",")
    .map((item) => item.trim())
    .filter((item) => item !== "");
  if (items.length === 0) throw new InvalidArgumentError("Give one or more names, parted by commas.");
  return [...earlier, ...items];
}

export function number(text: string): number {
  if (!/^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i.test(text.trim()))
    throw new InvalidArgumentError("Give a number, with a point as its decimal mark.");
  return Number(text);
}

type Pairs<Value> = Readonly<Record<string, Value>>;

export function between(
  text: string,
  earlier: Pairs<readonly [string, string]> = {},
): Pairs<readonly [string, string]> {
  const example = "NAME=COL1,COL2, as in Beds=Census,Register";
  const [name, sources] = split(text, example);
  const [first, second, ...rest] = list(sources);
  if (first === undefined || second === undefined || rest.length > 0)
    throw new InvalidArgumentError(`Write ${example}.`);
  return added(earlier, name, [first, second]);
}

export function where(text: string, earlier: Pairs<readonly string[]> = {}): Pairs<readonly string[]> {
  const [column, value] = split(text, "COLUMN=VALUE, as in Year=2019");
  return { ...earlier, [column]: [...(Object.hasOwn(earlier, column) ? earlier[column]! : []), value] };
}

export function weights(text: string, earlier: Pairs<number> = {}): Pairs<number> {
  // A name may hold commas, so only one that follows a factor parts two weights.
  return text.split(/(?<==\s*[\d.e+-]+\s*),/i).reduce((all, part) => {
    const [name, factor] = split(part, "NAME=FACTOR, as in Beds=2,Staff=0.5", part.lastIndexOf("="));
    return added(all, name, number(factor));
  }, earlier);
}

function split(text: string, form: string, at = text.indexOf("=")): [name: string, value: string] {
  if (at < 1) throw new InvalidArgumentError(`Write ${form}.`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function added<Value>(pairs: Pairs<Value>, name: string, value: Value): Pairs<Value> {
  if (Object.hasOwn(pairs, name)) throw new InvalidArgumentError(`It names ${name} twice.`);
  return { ...pairs, [name]: value };
}
