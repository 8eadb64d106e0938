import type { Warning } from "../problems.js";
import type { Envelopment, Steps } from "./envelopment.js";
import type { Space } from "./space.js";

/** Judges each unit on its own, so that units can be shared among threads. An assessment is plain data. */
export interface Assessor<Assessment> {
  /** The reference sets of its programs, each once. */
  readonly references: readonly Space[];
  /** A unit that has served as a peer is likely to be efficient, which a model may use to save a program. */
  assess(unit: number, hasBeenPeer: boolean): Steps<Assessment>;
}

/** A lower tier ranks first; within a tier, a lower score does. */
export interface Standing {
  readonly tier: number;
  readonly score: number;
}

export interface Conclusion<Scores> {
  readonly scores: readonly Scores[];
  readonly standings: readonly Standing[];
  readonly warnings: readonly Warning[];
}

export interface Model<Assessment, Scores> extends Assessor<Assessment> {
  /** The programs that can be written without solving another first, by name. The first is the main one. */
  readonly stages: Readonly<Record<string, (unit: number) => Envelopment>>;
  /** Turns the assessments of all units into what a reader sees. */
  conclude(assessments: readonly Assessment[]): Conclusion<Scores>;
}
