import { htmlParts } from "@interval-dea/report/html";
import { useState } from "preact/hooks";
import { callEngine } from "../engine/client.js";
import { useComputed } from "../ui/hooks.js";
import { Markup, Problem } from "../ui/markup.js";
import { ClinicTable } from "./clinic-table.js";
import { DragHint } from "./handle.js";
import { type Observation, TwoYears } from "./two-years.js";

const start: readonly Observation[] = [
  { name: "A", year: "2023", x: 3, y: 3 },
  { name: "B", year: "2023", x: 6, y: 3 },
  { name: "C", year: "2023", x: 8.5, y: 6.5 },
  { name: "A", year: "2024", x: 3.5, y: 4.5 },
  { name: "B", year: "2024", x: 5.5, y: 5 },
  { name: "C", year: "2024", x: 8, y: 7.5 },
];

export function OverTimeLesson() {
  const [rows, setRows] = useState(start);
  const { value: result, error } = useComputed(
    () =>
      callEngine((engine) =>
        engine.followClinics(rows.map(({ name, year, x, y }) => ({ name, year, Staff: x, Visits: y }))),
      ),
    [rows],
  );
  return (
    <div class="lesson beside">
      <div class="story">
        <p>
          Three clinics are seen in two years. A clinic's <strong>productivity</strong> is its visits for each
          member of staff, and each year's frontier runs through that year's most productive clinic.
        </p>
        <p>
          The <strong>index</strong> is this year's productivity divided by last year's, so 1.2 is 20% more.
          It has two parts, which multiply. <strong>Catch-up</strong> is how much nearer the clinic is to its
          own year's frontier, and <strong>frontier shift</strong> is how far that frontier has moved.
        </p>
        <p class="try">Drag A of 2024 upwards. B's index stays the same, so why does its catch-up fall?</p>
      </div>
      <div class="card">
        <TwoYears rows={rows} onChange={setRows} />
        <DragHint what="a clinic in either year" />
        <Problem message={error} />
      </div>
      {result && (
        <div class="outcome">
          <ClinicTable
            title="Change"
            columns={["Index", "Catch-up", "Frontier shift"]}
            rows={result.units.map(({ name, mean }) => [
              name,
              ...[mean?.index, mean?.catchUp, mean?.frontierShift].map(
                (figure) => figure?.central?.toFixed(3) ?? "–",
              ),
            ])}
          />
          <section class="card" aria-live="polite">
            <h2>In words</h2>
            <Markup html={htmlParts(result).findings()} />
          </section>
        </div>
      )}
    </div>
  );
}
