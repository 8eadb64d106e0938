/** Found with the benchmark. They change the speed, and never a program's optimum. */
export const tuning = {
  /** Up to this many units, one solve of the whole program is quicker than several of its parts. */
  fewUnits: 60,
  /** From this many units, pricing them all costs more than first finding the frontier and pricing that. */
  screenFrom: 8000,
  /** How many units one screening task takes. */
  screeningStretch: 1250,
  /** Screening a unit takes about this share of the time of assessing it. */
  screeningWork: 0.5,
  /** A program starts from this many of the peers used last. */
  recentPeers: 50,
  recentScreeningPeers: 30,
  /** A super-efficiency program starts from this many rivals. */
  rivals: 30,
  /** How many columns a round adds, at most. */
  entering: 20,
  /** A thread takes about as long to start and warm up as this many units take to solve. */
  unitsPerThread: 750,
};
