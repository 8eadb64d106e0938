import { useState } from "preact/hooks";
import { callEngine } from "../engine/client.js";
import type { Engine } from "../engine/worker.js";
import { TextField, Toggle } from "../ui/controls.js";
import { useAttempt } from "../ui/hooks.js";
import { Problem } from "../ui/markup.js";
import { download } from "./files.js";
import { inPlainWords } from "./messages.js";

type Request = Parameters<Engine["writeProgram"]>;

/** One unit's program, for another solver. */
export function ProgramDownloads({
  request,
  stem,
}: {
  request: readonly [Request[0], Request[1], string, Request[3]];
  stem: string;
}) {
  const [source, reading, unit, options] = request;
  const [own, setOwn] = useState<{ stage?: string; minimize?: boolean }>({});
  const { status, attempt } = useAttempt();
  const save = (format: "lp" | "mps") =>
    attempt("", async () =>
      download(
        `${stem}.${format}`,
        await callEngine((engine) =>
          engine.writeProgram(source, reading, unit, { ...options, ...own }, format),
        ),
      ),
    );
  return (
    <details>
      <summary>Its program, for another solver</summary>
      <div class="fields">
        <TextField
          label="Stage"
          value=""
          placeholder="The main one"
          onChange={(stage) => setOwn({ ...own, stage: stage || undefined })}
        />
        <Toggle
          label="Always minimise"
          isOn={own.minimize === true}
          onChange={(minimize) => setOwn({ ...own, minimize })}
        />
        <button type="button" onClick={() => save("lp")}>
          LP file
        </button>
        <button type="button" onClick={() => save("mps")}>
          MPS file
        </button>
      </div>
      <Problem message={status.error && inPlainWords(status.error)} />
    </details>
  );
}
