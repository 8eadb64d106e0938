import type { Progress } from "@interval-dea/analysis";

/** A run that is over by then needs no bar. */
const quietMilliseconds = 400;

/** Runs some work with a progress bar on standard error, if that is a terminal. */
export async function withProgress<Result>(
  work: (onProgress?: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return work();
  const { default: bars } = await import("cli-progress");
  // Neither the cursor nor line wrapping is switched off, so Ctrl-C leaves the terminal as it was.
  const bar = new bars.SingleBar(
    {
      format: "Solving {bar} {percentage}%  {remaining}",
      barsize: 24,
      clearOnComplete: true,
      linewrap: true,
    },
    bars.Presets.shades_classic,
  );
  const start = performance.now();
  let isShown = false;
  try {
    return await work(({ done, total }) => {
      const elapsed = performance.now() - start;
      if (elapsed < quietMilliseconds || done === 0) return;
      const seconds = Math.ceil((elapsed * (total - done)) / done / 1000);
      const remaining = `${seconds < 100 ? `${seconds} s` : `${Math.round(seconds / 60)} min`} left`;
      if (isShown) bar.update(done, { remaining });
      else bar.start(total, done, { remaining });
      isShown = true;
    });
  } finally {
    bar.stop();
  }
}
