import type { Space } from "@interval-dea/models/internal";
import { plainScan, type Scan, span } from "./plain-scan.js";
import bytes from "./scan-bytes.js";

/** Some units of a space, laid out in a scanner's memory. */
export interface Table {
  /** How many of `units` it holds. */
  count: number;
  readonly units: Int32Array;
  readonly width: number;
  readonly points: number;
  readonly boxes: number;
}

interface Machine {
  readonly scan: Scan;
  readonly cells: Float64Array;
}

/** The WebAssembly keeps its own sums below this byte. */
const firstFreeByte = 2048;

let compiled: WebAssembly.Module | undefined;

/** WebAssembly may be missing, lack SIMD, or be forbidden by a page's policy. */
function machineWith(room: number): Machine {
  try {
    compiled ??= new WebAssembly.Module(bytes);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(room / 65_536) });
    const { scan } = new WebAssembly.Instance(compiled, { env: { memory } }).exports;
    return { scan: scan as Scan, cells: new Float64Array(memory.buffer) };
  } catch {
    const cells = new Float64Array(Math.ceil(room / 8));
    return { scan: plainScan(cells), cells };
  }
}

/** Finds the units that some prices favour most. This is where a large run spends its time. */
export class Scanner {
  private machine = machineWith(2 ** 20);
  private freeByte = firstFreeByte;
  private found = 0;

  /** Ends the life of all tables. */
  clear(): void {
    this.freeByte = firstFreeByte;
  }

  /** The more alike neighbours in `units` are, the more leaves a scan can skip. */
  load({ axes: { length: width }, values }: Space, units: Int32Array): Table {
    const leaves = Math.ceil(units.length / span);
    const points = this.freeByte;
    const boxes = points + 8 * leaves * span * width;
    this.freeByte = boxes + 16 * Math.ceil(leaves / span) * span * width;
    const cells = this.withRoom(0).fill(0, points / 8, this.freeByte / 8);
    for (let leaf = 0; leaf < leaves; leaf++) {
      const box = boxes / 8 + 2 * (leaf - (leaf % span)) * width + (leaf % span);
      for (let axis = 0; axis < width; axis++) {
        let least = Infinity;
        let greatest = -Infinity;
        for (let lane = 0; lane < span && leaf * span + lane < units.length; lane++) {
          const value = values[units[leaf * span + lane]! * width + axis]!;
          cells[points / 8 + (leaf * width + axis) * span + lane] = value;
          least = Math.min(least, value);
          greatest = Math.max(greatest, value);
        }
        cells[box + 2 * axis * span] = least;
        cells[box + (2 * axis + 1) * span] = greatest;
      }
    }
    return { count: units.length, units, width, points, boxes };
  }

  /** A table to be filled by `put`. Its boxes have no bounds, so no leaf is skipped. */
  empty(space: Space, capacity: number): Table {
    const table = this.load(space, new Int32Array(capacity));
    for (let row = table.boxes / 8; row < this.freeByte / 8; row += 2 * span) {
      this.machine.cells.fill(-Infinity, row, row + span).fill(Infinity, row + span, row + 2 * span);
    }
    table.count = 0;
    return table;
  }

  put(table: Table, position: number, { values }: Space, unit: number): void {
    const { width } = table;
    const first = table.points / 8 + (position - (position % span)) * width + (position % span);
    for (let axis = 0; axis < width; axis++)
      this.machine.cells[first + axis * span] = values[unit * width + axis]!;
    table.units[position] = unit;
    table.count = Math.max(table.count, position + 1);
  }

  /** Finds the `most` units, at most, with the greatest prices · point above `floor`. Gives their number. */
  scan({ count, width, points, boxes }: Table, prices: Float64Array, floor: number, most: number): number {
    const cells = this.withRoom(16 * (width + most));
    const at = this.freeByte;
    for (let axis = 0; axis < width; axis++) cells[at / 8 + axis] = prices[axis]!;
    this.found = at / 8 + 2 * width;
    return this.machine.scan(at, width, points, boxes, count, floor, most, 8 * this.found);
  }

  /** Of the last scan's units, the one in this place. */
  unitAt({ units }: Table, place: number): number {
    return units[this.machine.cells[this.found + 2 * place + 1]!]!;
  }

  /** A memory that grows detaches its buffer, after which V8 checks every use of any typed array. So it is replaced. */
  private withRoom(more: number): Float64Array {
    const { cells } = this.machine;
    if (cells.byteLength >= this.freeByte + more) return cells;
    this.machine = machineWith(1.5 * (this.freeByte + more));
    this.machine.cells.set(cells);
    return this.machine.cells;
  }
}
