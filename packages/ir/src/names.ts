import type { Program } from "./program.js";

export const objectiveName = "objective";

// Words of the LP and MPS formats, and starts that a reader takes for part of a number.
const reserved =
  /^(?:\d|e\d|inf|nan|$)|^(?:e|st|subject|such|to|that|free|end|bounds?|bin|binary|binaries|gen|generals?|integers?|semis?|sos\d?|min|max|m(?:in|ax)im(?:um|i[sz]e)|name|objsense|rows|columns|rhs|ranges|endata|marker)$/i;

/** Hands out names that every LP and MPS reader accepts: short, ASCII, and each given once. */
export function createNamer(): (wanted: string) => string {
  const nextSuffix = new Map([[objectiveName, 2]]);
  return (wanted) => {
    const plain = wanted.normalize("NFKD").replace(/\p{M}/gu, "").replace(/\W+/g, "_").slice(0, 64);
    const stem = reserved.test(plain) ? `_${plain}` : plain;
    const suffix = nextSuffix.get(stem);
    nextSuffix.set(stem, (suffix ?? 1) + 1);
    // No stem holds a full stop, so a numbered name cannot meet another stem.
    return suffix === undefined ? stem : `${stem}.${suffix}`;
  };
}

export interface Names {
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  /** The program's notes, then the original of each name that had to change; safe within one line. */
  readonly comments: readonly string[];
}

export function nameProgram(program: Program, namer: (wanted: string) => string): Names {
  const comments = [...(program.notes ?? [])];
  const nameAll = (items: readonly { readonly name?: string }[], prefix: string) =>
    items.map(({ name }, index) => {
      const given = namer(name ?? `${prefix}${index + 1}`);
      if (name !== undefined && given !== name) comments.push(`${given} stands for "${name}"`);
      return given;
    });
  const [rows, columns] = [nameAll(program.rows, "r"), nameAll(program.columns, "x")];
  return { rows, columns, comments: comments.map(withinOneLine) };
}

function withinOneLine(text: string): string {
  const plain = text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, " ");
  // Some readers have a line buffer of 255 bytes or little more.
  return plain.length > 200 ? `${plain.slice(0, 200)}...` : plain;
}
