import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const cli = fileURLToPath(new URL("dist/main.js", import.meta.resolve("interval-dea/package.json")));
const probe = new URL("./peak-memory.js", import.meta.url).href;

export interface ProcessRun {
  readonly seconds: number;
  readonly megabytes: number;
}

/** The command as a user runs it, from the start of Node to its exit. */
export function runCommand(...args: string[]): ProcessRun {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--import", probe, cli, ...args], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`interval-dea ${args.join(" ")} failed: ${output[2]}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(output[3]) / 1024 };
}

export async function secondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export async function repeat(times: number, measure: () => number | Promise<number>): Promise<number[]> {
  const figures: number[] = [];
  while (figures.length < times) figures.push(await measure());
  return figures;
}

export function median(figures: readonly number[]): number {
  return figures.toSorted((a, b) => a - b)[figures.length >> 1]!;
}

export function show(figure: number): string {
  return Number(figure.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 });
}

export function showTarget(
  name: string,
  figure: number,
  bound: "at least" | "at most",
  target: number,
): void {
  const isMet = bound === "at least" ? figure >= target : figure <= target;
  console.log(`  ${name}: ${show(figure)} (target: ${bound} ${target}; ${isMet ? "met" : "MISSED"})`);
}
