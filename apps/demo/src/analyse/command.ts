import type { ReadOptions } from "@interval-dea/data";
import type { AnalysisOptions, Question } from "../engine/worker.js";

/** The command that gives the same result, quoted for a POSIX shell. Each option has the name of its flag. */
export function commandOf(
  question: Question,
  fileName: string,
  options: ReadOptions & AnalysisOptions,
): string {
  const flags = Object.entries(options).flatMap(([name, value]): string[] => {
    if (value === undefined) return [];
    if (Array.isArray(value)) return value.length > 0 ? [`--${name}`, value.join()] : [];
    if (typeof value === "object")
      return Object.entries(value).flatMap(([key, part]) => [`--${name}`, `${key}=${part}`]);
    return [`--${name}`, String(value)];
  });
  const words = ["interval-dea", question, fileName.startsWith("-") ? `./${fileName}` : fileName, ...flags];
  return words
    .map((word) => (/^[\w./,=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(" ");
}
