import stringWidth from "string-width";
import { printable } from "../content/wording.js";

export const fontSize = 12;
export const lineHeight = 14;

/** In pixels. No font is at hand to measure, so this errs on the wide side. */
export function textWidth(text: string): number {
  let ems = 0;
  for (const character of text) {
    if (/[ iIjl.,:;'’|!()[\]frt-]/.test(character)) ems += 0.38;
    else if (/[mwMW@%ÆŒЖШЩЮ]/.test(character)) ems += 1;
    else if (/[\p{Lu}\p{Sm}&#^]/u.test(character)) ems += 0.8;
    else ems += character < "\u0300" ? 0.64 : [0, 0.72, 1.1][Math.min(2, stringWidth(character))]!;
  }
  return ems * fontSize;
}

/** Lines no wider than `width`, broken at spaces where there are any. */
export function wrapText(text: string, width: number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const word of printable(text).split(/(?<=[ -])/)) {
    const pieces =
      textWidth(word) > width
        ? Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment)
        : [word];
    for (const piece of pieces) {
      if (line !== "" && textWidth((line + piece).trimEnd()) > width) {
        lines.push(line.trimEnd());
        line = "";
      }
      line += piece;
    }
  }
  return line === "" ? lines : [...lines, line.trimEnd()];
}
