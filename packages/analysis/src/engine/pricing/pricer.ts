import {
  blockCountOf,
  type ScaledProgram,
  type Share,
  type Space,
  signInRow,
  unitCountOf,
} from "@interval-dea/models/internal";
import { tuning } from "../tuning.js";
import { Scanner, type Table } from "./scanner.js";

/** The units of one reference set, in the order in which they are priced. */
interface Tiers {
  /** Those that were peers lately, in a ring. */
  readonly peers: Table;
  /** How many have been put there, and where each unit stands in it. */
  peerCount: number;
  readonly places: Int32Array;
  /** Every other unit is known to be beaten by a mix of these. */
  frontier?: Table;
  all?: Table;
}

/** A gain below this share of its terms is rounding. */
const gainLimit = 1e-9;

/** Keeps the λ columns of one program at a time, and finds by its duals those that it lacks. */
export class Pricer {
  /** The greatest relative gain that the last pricing put down to rounding. */
  gap = 0;

  private readonly scanner = new Scanner();
  private readonly tiers = new Map<Space, Tiers>();
  /** A λ column's gain is prices · point + constant. One with a positive gain would improve the objective. */
  private prices = new Float64Array(0);
  private constant = 0;
  /** Where each unit's column of each block stands, if it is in the program at all. */
  private positions = new Int32Array(0);

  constructor(private readonly scaled: ScaledProgram) {}

  /** Forgets all reference sets. */
  clear(): void {
    this.scanner.clear();
    this.tiers.clear();
  }

  forgetPeers(): void {
    for (const tiers of this.tiers.values()) {
      tiers.peers.count = 0;
      tiers.peerCount = 0;
    }
  }

  notePeers(space: Space, shares: readonly Share[]): void {
    const tiers = this.tiersOf(space);
    const { peers, places } = tiers;
    for (let p = 0; p < shares.length && peers.units.length > 0; p++) {
      const { unit } = shares[p]!;
      if (places[unit]! < peers.count && peers.units[places[unit]!] === unit) continue;
      places[unit] = tiers.peerCount++ % peers.units.length;
      this.scanner.put(peers, places[unit], space, unit);
    }
  }

  /** Takes the units of a reference set that screening left, unless it has them. */
  takeFrontier(space: Space, units: Int32Array): void {
    this.tiersOf(space).frontier ??= this.scanner.load(space, units);
  }

  /** The position of a unit's column, which is added if the program lacks it. −1 for a unit that is left out. */
  include(unit: number, block: number): number {
    const { scaled } = this;
    const { program } = scaled;
    if (unit === program.unit && program.own === null) return -1;
    const found = this.positionOf(unit, block);
    if (found >= 0) return found;
    const key = unit * blockCountOf(program) + block;
    if (key >= this.positions.length) {
      const before = this.positions;
      this.positions = new Int32Array(2 * key + 2);
      this.positions.set(before);
    }
    this.positions[key] = scaled.add(unit, block);
    return scaled.columnCount - 1;
  }

  /** Adds the units that the last prices favour most, whether or not they would gain. */
  includeFavourites(count: number): void {
    const { reference } = this.scaled.program;
    const table = this.tiersOf(reference).frontier ?? this.allOf(reference);
    const found = this.scanner.scan(table, this.prices, -Infinity, count);
    for (let place = 0; place < found; place++) this.include(this.scanner.unitAt(table, place), 0);
  }

  /** Adds the most promising columns, and gives their number. If there are none, the duals hold for every unit. */
  includeGainful(duals: ArrayLike<number>): number {
    const { scaled } = this;
    const { reference } = scaled.program;
    const before = scaled.columnCount;
    const { peers, frontier } = this.tiersOf(reference);
    this.gap = 0;
    for (let block = 0; block < blockCountOf(scaled.program); block++) {
      this.findPrices(duals, block);
      if (peers.count > 0 && this.includeFrom(peers, block) > 0) continue;
      if (frontier && (this.includeFrom(frontier, block) > 0 || this.isFrontierEnough())) continue;
      this.includeFrom(this.allOf(reference), block);
    }
    return scaled.columnCount - before;
  }

  private positionOf(unit: number, block: number): number {
    const { program, columnCount, units, blocks } = this.scaled;
    const key = unit * blockCountOf(program) + block;
    const c = key < this.positions.length ? this.positions[key]! : -1;
    // Positions are not cleared between programs, so one may be left over.
    const isMixColumn = c >= program.columns.length && c < columnCount;
    return isMixColumn && units[c] === unit && blocks[c] === block ? c : -1;
  }

  private tiersOf(space: Space): Tiers {
    let tiers = this.tiers.get(space);
    if (!tiers) {
      const count = unitCountOf(space);
      const peers = this.scanner.create(space, count < tuning.tiersFrom ? 0 : tuning.pricedPeers);
      tiers = { peers, peerCount: 0, places: new Int32Array(count) };
      this.tiers.set(space, tiers);
    }
    return tiers;
  }

  private allOf(space: Space): Table {
    const tiers = this.tiersOf(space);
    tiers.all ??= this.scanner.load(space);
    return tiers.all;
  }

  private findPrices(duals: ArrayLike<number>, block: number): void {
    const { program } = this.scaled;
    const { rows, reference } = program;
    if (this.prices.length !== reference.axes.length) this.prices = new Float64Array(reference.axes.length);
    const { prices } = this;
    for (let axis = 0; axis < prices.length; axis++) prices[axis] = 0;
    this.constant = 0;
    for (let i = 0; i < rows.length; i++) {
      const { mix, size } = rows[i]!;
      const price = ((program.blocks === undefined ? 1 : signInRow(program, i, block)) * duals[i]!) / size;
      if (mix === "total") this.constant += price;
      else if (mix !== undefined) prices[mix]! += price;
    }
  }

  /** A unit's gain, as a share of its terms. */
  private relativeGain({ values }: Space, unit: number): number {
    const { prices, constant } = this;
    let gain = constant;
    let size = Math.abs(constant);
    for (let axis = 0; axis < prices.length; axis++) {
      const term = prices[axis]! * values[unit * prices.length + axis]!;
      gain += term;
      size += Math.abs(term);
    }
    return size === 0 ? 0 : gain / size;
  }

  private includeFrom(table: Table, block: number): number {
    const { scanner, scaled } = this;
    const { reference, unit: evaluated } = scaled.program;
    const before = scaled.columnCount;
    // The rounding of large units can fill the list and hide a small one that truly gains, so then it is made longer.
    for (let most = tuning.entering; ; most *= 8) {
      const found = scanner.scan(table, this.prices, -this.constant, most);
      for (let place = 0; place < found; place++) {
        const unit = scanner.unitAt(table, place);
        if (unit === evaluated || this.positionOf(unit, block) >= 0) continue;
        const gain = this.relativeGain(reference, unit);
        if (gain > gainLimit) this.include(unit, block);
        else this.gap = Math.max(this.gap, gain);
      }
      if (found < most || scaled.columnCount > before) return scaled.columnCount - before;
    }
  }

  /**
   * If better points gain more, no beaten unit gains more than the mix that beats it. But that mix may hold the unit
   * under evaluation, whose point is left out or replaced: it can hide units that would gain.
   */
  private isFrontierEnough(): boolean {
    const { reference, unit } = this.scaled.program;
    const { axes, facing } = reference;
    for (let axis = 0; axis < axes.length; axis++)
      if (facing * axes[axis]!.sign * this.prices[axis]! > 0) return false;
    return unit < 0 || this.relativeGain(reference, unit) <= gainLimit;
  }
}
