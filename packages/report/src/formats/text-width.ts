/** Measures and wraps text in a terminal's columns. */
export interface Ruler {
  widthOf(text: string): number;
  wrap(text: string, width: number): string[];
}

/** Characters that take one column each, and combine with no other. */
const narrow = /^[ -~\u00a0-\u00ac®-ɏ–−‘’“”…∞×←→]*$/;

const narrowRuler: Ruler = {
  widthOf: (text) => text.length,
  wrap(text, width) {
    if (text.length <= width) return [text];
    const wholeWordsOrPart = new RegExp(`\\S.{0,${width - 1}}(?<=\\S)(?= |$)|\\S.{0,${width - 1}}`, "g");
    return text.match(wholeWordsOrPart) ?? [""];
  },
};

/** The libraries for other scripts take a tenth of a small run to load, so only a user's `texts` call for them. */
export async function rulerFor(texts: readonly string[]): Promise<Ruler> {
  if (texts.every((text) => narrow.test(text))) return narrowRuler;
  const [{ default: stringWidth }, { default: wrapAnsi }] = await Promise.all([
    import("string-width"),
    import("wrap-ansi"),
  ]);
  return {
    widthOf: (text) => (narrow.test(text) ? text.length : stringWidth(text)),
    wrap: (text, width) =>
      narrow.test(text) ? narrowRuler.wrap(text, width) : wrapAnsi(text, width, { hard: true }).split("\n"),
  };
}
