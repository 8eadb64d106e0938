import { wrap } from "comlink";
import type { Engine } from "./worker.js";

/** Comlink's own type makes a union of promises out of a promise of a union, which defeats inference. */
type RemoteEngine = {
  [Name in keyof Engine]: (...args: Parameters<Engine[Name]>) => ReturnType<Engine[Name]>;
};

export interface EngineThread {
  /** Rejects if the thread fails to load or dies. */
  call<Value>(request: (engine: RemoteEngine) => Promise<Value>): Promise<Value>;
  /** Ends the thread in mid-solve. Calls under way then never settle. */
  stop(): void;
}

export function startEngine(): EngineThread {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const engine = wrap<Engine>(worker) as RemoteEngine;
  const failure = new Error("The computing thread could not run. Reload the page.");
  const waiting = new Set<(error: Error) => void>();
  let hasFailed = false;
  worker.addEventListener("error", () => {
    hasFailed = true;
    for (const reject of waiting) reject(failure);
  });
  return {
    call: (request) =>
      new Promise((resolve, reject) => {
        if (hasFailed) throw failure;
        waiting.add(reject);
        void request(engine)
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
    stop: () => worker.terminate(),
  };
}

let shared: EngineThread | undefined;

/** For short work. A run that can be cancelled gets a thread of its own. */
export const callEngine: EngineThread["call"] = (request) => {
  shared ??= startEngine();
  return shared.call(request);
};
