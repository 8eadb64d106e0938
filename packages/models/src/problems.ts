/** A fault in the data or the options. The message gives its cause, place and remedy. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  /** A stable name for the kind of fault, such as `negative-value`. */
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** Something that the reader of a result should know, but that did not stop the run. */
export interface Warning {
  /** A stable name for the kind of warning, such as `zero-value`. */
  readonly code: string;
  readonly message: string;
}

/** A user's text within a message. Escaping keeps line ends and terminal codes from acting. */
export function quote(text: string): string {
  const escaped = text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `"${escaped}"`;
}

/** The first few items and a count of the rest, so that a message stays short on any data. */
export function listSome(items: readonly string[], separator = ", ", shown = 8): string {
  const rest = items.length - shown;
  return items.slice(0, shown).join(separator) + (rest > 0 ? `${separator}and ${rest} more` : "");
}
