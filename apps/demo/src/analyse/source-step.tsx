import { useState } from "preact/hooks";
import { clinics, hospitals, tourism } from "../examples.js";
import { messageOf } from "../ui/hooks.js";
import { Problem } from "../ui/markup.js";
import { bytesOf, fileEndings } from "./files.js";

export function SourceStep({ onSource }: { onSource(fileName: string, content: Uint8Array | string): void }) {
  const [pasted, setPasted] = useState("");
  const [isOver, setOver] = useState(false);
  const [error, setError] = useState<string>();

  const open = (file: File | undefined) =>
    file &&
    bytesOf(file).then(
      (bytes) => onSource(file.name, bytes),
      (cause: unknown) => setError(messageOf(cause)),
    );

  return (
    <>
      <p class="lead">
        Bring a table with a row for each unit and a column for each input and output. A range can be written
        as [10, 12], 10–12 or 11 ± 1, or as two columns such as Beds min and Beds max.
      </p>
      <Problem message={error} />
      <div class="sources">
        <section class="card">
          <h2>Open a file</h2>
          <label
            class={isOver ? "drop over" : "drop"}
            onDragOver={(event) => {
              event.preventDefault();
              setOver(true);
            }}
            onDragLeave={() => setOver(false)}
            onDrop={(event) => {
              event.preventDefault();
              setOver(false);
              void open(event.dataTransfer?.files[0]);
            }}
          >
            <input
              type="file"
              accept={fileEndings}
              onChange={(event) => open(event.currentTarget.files?.[0])}
            />
            <span>Drop a workbook, CSV or JSON file here, or</span>
            <span class="button primary">Choose a file</span>
          </label>
        </section>
        <section class="card">
          <h2>Paste cells</h2>
          <textarea
            rows={5}
            wrap="off"
            aria-label="Cells copied from a spreadsheet"
            placeholder="Copy the cells in your spreadsheet, with the header row, and paste them here."
            value={pasted}
            onInput={(event) => setPasted(event.currentTarget.value)}
          />
          <button
            type="button"
            disabled={pasted.trim() === ""}
            onClick={() => onSource("pasted.txt", pasted)}
          >
            Use these cells
          </button>
        </section>
        <section class="card examples">
          <h2>Try an example</h2>
          <button type="button" onClick={() => onSource("tourism.csv", tourism)}>
            <b>Tourism</b> <span>12 regions, from the paper</span>
          </button>
          <button type="button" onClick={() => onSource("hospitals.csv", hospitals)}>
            <b>Hospitals</b> <span>20 made-up hospitals, with a cell to mend</span>
          </button>
          <button type="button" onClick={() => onSource("clinics.csv", clinics)}>
            <b>Clinics</b> <span>36 made-up clinics in 3 regions, over 5 years</span>
          </button>
        </section>
      </div>
    </>
  );
}
