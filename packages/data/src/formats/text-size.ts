// Parsing takes many times the memory of the text, so a table's size is counted first.
import { checkExtent, maxRows } from "../limits.js";

/** An empty row costs about as much memory as this many cells. */
const cellsPerEmptyRow = 10;

export function checkTextSize(text: string, delimiter: string): void {
  const extent = { filledRows: 0, columns: 1, cells: 0 };
  let isFilled = false;
  let previous = "\n";
  // Delimiters between brackets may belong to a range, of which this many can be one cell.
  let spareDelimiters = 0;
  for (let at = 0; at <= text.length; at++) {
    const character = text[at] ?? "\n";
    if (character === "\n" || character === "\r") {
      if (previous !== "\r") {
        extent.cells += isFilled ? extent.columns : extent.columns + cellsPerEmptyRow;
        if (isFilled) extent.filledRows++;
        checkExtent(extent);
      }
      extent.columns = 1;
      isFilled = false;
      spareDelimiters = 0;
    } else if (character === delimiter) {
      if (spareDelimiters > 0) spareDelimiters--;
      else if (character !== " " || previous !== " ") extent.columns++;
    } else {
      isFilled = true;
      if (character === "[" || character === "(") spareDelimiters = 3;
      else if (character === "]" || character === ")") spareDelimiters = 0;
      else if (character === '"' && (previous === delimiter || ' "\r\n'.includes(previous)))
        at = Math.max(at, text.indexOf('"', at + 1));
    }
    previous = character;
  }
}

interface Container {
  readonly isArray: boolean;
  entries: number;
  holdsContainers: boolean;
}

export function checkJsonSize(text: string): void {
  // The values at the top, of which JSON Lines has many.
  const top: Container = { isArray: false, entries: 0, holdsContainers: true };
  const open = [top];
  let cells = 0;
  for (let at = 0; at < text.length && open.length < 1000; at++) {
    const character = text[at];
    const current = open.at(-1)!;
    if (character === '"') at = endOfString(text, at);
    else if (character === "," && ++current.entries > maxRows) checkExtent({ filledRows: current.entries });
    else if (character === "[" || character === "{") {
      if (current === top) checkExtent({ filledRows: ++top.entries });
      current.holdsContainers = true;
      open.push({ isArray: character === "[", entries: 1, holdsContainers: false });
    } else if ((character === "]" || character === "}") && current !== top) {
      open.pop();
      const isRow = open.at(-1)!.isArray && !(current.isArray && current.holdsContainers);
      // Two plain entries are an interval, which has been counted as a cell of its row.
      if (current.entries > 2 || current.holdsContainers) cells += current.entries;
      checkExtent({ columns: isRow ? current.entries : 0, cells });
    }
  }
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"' && text[at] !== "\n") at += text[at] === "\\" ? 2 : 1;
  return at;
}
