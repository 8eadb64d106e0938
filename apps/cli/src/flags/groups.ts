import type { ModelOptions } from "@interval-dea/models";
import { choices } from "@interval-dea/models/internal";
import { formats } from "@interval-dea/report";
import { Command, Option } from "commander";
import { between, list, number, weights, where } from "./parsers.js";

const inGroup = (heading: string, options: Option[]) => options.map((option) => option.helpGroup(heading));

/** Each flag has the name of the library option that it sets. */
export function dataFlags(): Option[] {
  return inGroup("Data:", [
    new Option("--inputs <A,B>", "columns that the units use; less is better").argParser(list),
    new Option("--outputs <C,D>", "columns that the units produce; more is better").argParser(list),
    new Option("--undesirable <E>", "outputs of which less is better").argParser(list),
    new Option("--id <column>", "the column of names (default: the first)"),
    new Option(
      "--between <NAME=COL1,COL2>",
      "a range from two sources, in either order; repeatable",
    ).argParser(between),
    new Option("--where <COLUMN=VALUE>", "keep only matching rows; repeatable").argParser(where),
    new Option("--sheet <name>", "the workbook's sheet, by name or number"),
    new Option("--missing <action>", "what to do with missing cells (default: error)").choices([
      "error",
      "drop",
      "range",
    ]),
    new Option("--decimal <mark>", "the decimal mark, if the table does not tell").choices([".", ","]),
    new Option("--delimiter <character>", "what parts the cells, or the word tab"),
    new Option("--encoding <name>", "the encoding of text that is not UTF-8"),
  ]);
}

export function modelFlags(...leftOut: readonly (keyof ModelOptions)[]): Option[] {
  const options = [
    new Option("--model <name>", "(default: enhanced)").choices(choices.model),
    new Option("--rts <kind>", "returns to scale (default: vrs; crs for double-frontier)").choices(
      choices.rts,
    ),
    new Option("--orientation <side>", "radial: which side is scaled (default: input)").choices(
      choices.orientation,
    ),
    new Option(
      "--normalize <basis>",
      "what slack is a share of; range allows negatives (default: unit)",
    ).choices(choices.normalize),
    new Option("--weights <A=2,B=3>", "factors on the variables' slacks").argParser(weights),
    new Option("--formulation <kind>", "enhanced: milp is the paper's literal program (default: lp)").choices(
      choices.formulation,
    ),
    new Option("--tolerance <number>", "scores this close count as equal (default: 1e-6)").argParser(number),
  ];
  return inGroup(
    "Model:",
    options.filter((option) => !leftOut.some((name) => name === option.name())),
  );
}

export function runFlags(): Option[] {
  return inGroup("Run:", [
    new Option("--solver <name>", "highs, jslp, or a backend's package name or path (default: highs)"),
    new Option("--workers <count>", "threads that solve (default: as many as the job can use)").argParser(
      number,
    ),
  ]);
}

/** `-o`, after a `--format` if there is a choice. */
export function destinationFlags(offered: readonly string[]): Option[] {
  const format = new Option(
    "--format <name>",
    `(default: by the extension of -o, else ${offered[0]})`,
  ).choices(offered);
  return inGroup("Output:", [
    ...(offered.length > 1 ? [format] : []),
    new Option("-o, --output <file>", "write to a file, not to standard output"),
  ]);
}

export function reportFlags(): Option[] {
  return inGroup("Output:", [
    ...destinationFlags(formats),
    new Option("--table <name>", "csv: which table (default: scores)").choices([
      "scores",
      "targets",
      "peers",
    ]),
    new Option("--charts <folder>", "also write the charts there, as SVG files"),
  ]);
}

export function defineCommand(
  name: string,
  description: string,
  flags: readonly Option[],
  examples: readonly string[],
): Command {
  const command = new Command(name).description(description);
  for (const flag of flags) command.addOption(flag);
  return command.addHelpText(
    "after",
    `\nExample:\n${examples.map((example) => `  interval-dea ${name} ${example}`).join("\n")}`,
  );
}

export const fileArgument = ["<file>", "a CSV, TSV, XLSX or JSON file, or - for standard input"] as const;
