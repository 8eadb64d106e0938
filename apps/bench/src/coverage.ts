import { bootstrap } from "@interval-dea/analysis";
import { datasetFromArrays } from "@interval-dea/models";
import { createDenseSolver } from "@interval-dea/solver-dense";
import { randomSource } from "./data.js";
import { show } from "./measure.js";

const unitCount = 100;
const trials = 100;
const samples = 500;

const frontiers = {
  crs: (x: number) => x,
  vrs: (x: number) => x ** 0.5,
};

/** x is uniform in 1–10, and y is the frontier's at x, times a true efficiency of exp(−|N(0, 0.3)|). */
export async function coverage(): Promise<void> {
  const solver = createDenseSolver();
  const { uniform, halfNormal } = randomSource(1998);
  for (const rts of ["crs", "vrs"] as const) {
    const sums = { held: 0, plain: 0, corrected: 0, plainSquared: 0, correctedSquared: 0 };
    for (let seed = 0; seed < trials; seed++) {
      const truths = Array.from({ length: unitCount }, () => Math.exp(-0.3 * halfNormal()));
      const values = truths.flatMap((truth) => {
        const x = 1 + 9 * uniform();
        return [x, frontiers[rts](x) * truth];
      });
      const dataset = datasetFromArrays({
        units: truths.map((_, j) => `U${j}`),
        variables: [
          { name: "x", role: "input" },
          { name: "y", role: "output" },
        ],
        lower: values,
        upper: values,
      });
      const { units } = await bootstrap(dataset, { solver, rts, orientation: "output", samples, seed });
      for (const [j, { efficiency, biasCorrected, confidence }] of units.entries()) {
        const truth = truths[j]!;
        sums.held += Number(confidence.lower <= truth && truth <= confidence.upper);
        sums.plain += efficiency - truth;
        sums.corrected += biasCorrected - truth;
        sums.plainSquared += (efficiency - truth) ** 2;
        sums.correctedSquared += (biasCorrected - truth) ** 2;
      }
    }
    const mean = (name: keyof typeof sums) => sums[name] / (trials * unitCount);
    console.log(
      `  ${rts}, ${trials} samples of ${unitCount} units, ${samples} replicates: ${show(100 * mean("held"))}% of the 95% intervals hold the true score\n` +
        `    mean error ${show(mean("plain"))} before and ${show(mean("corrected"))} after correction; root mean square ${show(Math.sqrt(mean("plainSquared")))} and ${show(Math.sqrt(mean("correctedSquared")))}`,
    );
  }
}
