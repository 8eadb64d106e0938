/** The controls that stand for the flags which the packages' messages name. Longer flags come first. */
const controls: readonly (readonly [flag: string, control: string])[] = [
  ["--inputs or --outputs", "a role"],
  ["--decimal . or --decimal ,", "“Decimal mark”."],
  [
    "use --missing drop to leave the unit out, or --missing range for the column's whole range",
    "change what is done with “Missing cells”",
  ],
  ["--missing drop", "“Leave the unit out”"],
  ["--missing range", "“Use the column's range”"],
  ["--where COLUMN=VALUE", "“Keep only rows where”"],
  ["--where", "“Keep only rows where”"],
  ["--normalize range", "slack as a share of “the column's range”"],
  ["--model enhanced", "the enhanced model"],
  ["--rts vrs", "variable returns to scale"],
  ["--decimal", "“Decimal mark”"],
  ["--encoding", "“Encoding”"],
  ["--orientation", "orientation"],
  ["--samples", "“Draws”"],
  ["--seed", "“Seed”"],
  ["--sheet", "“Sheet”"],
  ["--solver", "solver"],
  ["--weights", "“Weights”"],
  ["--inputs", "An input"],
  ["--outputs", "An output"],
  ["--undesirable", "An undesirable output"],
  ["--id", "“Names are in”"],
];

export function inPlainWords(message: string): string {
  return controls.reduce((text, [flag, control]) => text.replaceAll(flag, control), message);
}
