import { htmlParts } from "@interval-dea/report/html";
import { useState } from "preact/hooks";
import { callEngine } from "../engine/client.js";
import { Segmented } from "../ui/controls.js";
import { useComputed } from "../ui/hooks.js";
import { Markup } from "../ui/markup.js";
import { Advice } from "./advice.js";
import { type Clinic, ClinicFigure, recordsOf, startingClinics } from "./clinics.js";

const reaches: Readonly<Record<string, Clinic["reach"]>> = {
  B: { x: 0.5, y: 0.7 },
  D: { x: 0.7, y: 0.8 },
  F: { x: 0.6, y: 0.8 },
};

export function UncertaintyLesson() {
  const [clinics, setClinics] = useState<readonly Clinic[]>(
    startingClinics.map((clinic) => ({ ...clinic, reach: reaches[clinic.name] ?? clinic.reach })),
  );
  const [view, setView] = useState<"verdicts" | "targets">("verdicts");
  const { value, error } = useComputed(
    () =>
      callEngine(async (engine) => ({
        targets: await engine.scoreClinics(recordsOf(clinics), "vrs"),
        verdicts: await engine.boundClinics(recordsOf(clinics)),
      })),
    [clinics],
  );
  return (
    <div class="lesson beside">
      <div class="story">
        <p>
          When staff and visits are known only as ranges, a clinic is a box, and its true place is somewhere
          inside.
        </p>
        <p>
          A clinic is <strong>always</strong> efficient if it is so at its worst corner against the others'
          best; <strong>never</strong>, if it fails even the other way round; and otherwise{" "}
          <strong>possibly</strong>.
        </p>
        <p>
          The enhanced model still gives one score. It compares lower ends with lower ends and upper with
          upper, so a target is a box too.
        </p>
        <p class="try">Shrink F's box until it is never efficient. Stretch E's until it might be.</p>
      </div>
      <div class="card">
        <Segmented
          label="Show"
          value={view}
          onChange={setView}
          options={[
            ["verdicts", "Always, possibly, never"],
            ["targets", "Interval targets"],
          ]}
        />
        <ClinicFigure
          clinics={clinics}
          result={value?.[view]}
          error={error}
          canStretch
          onChange={setClinics}
        />
      </div>
      {value && (
        <div class="outcome">
          <section class="card">
            <h2>Verdicts</h2>
            <Markup html={htmlParts(value.verdicts).ranking()} />
          </section>
          <Advice result={value.targets} />
        </div>
      )}
    </div>
  );
}
