import type { ReturnsToScale } from "@interval-dea/models";
import { htmlParts } from "@interval-dea/report/html";
import { useState } from "preact/hooks";
import { callEngine } from "../engine/client.js";
import { Segmented } from "../ui/controls.js";
import { useComputed } from "../ui/hooks.js";
import { Markup } from "../ui/markup.js";
import { Advice } from "./advice.js";
import { ClinicFigure, recordsOf, startingClinics } from "./clinics.js";

const meanings: Readonly<Record<ReturnsToScale, string>> = {
  vrs: "A clinic is compared only with mixes of about its own size.",
  crs: "Any clinic may be scaled up or down: twice the staff, twice the visits.",
  nirs: "Clinics may be scaled down, but not up.",
  ndrs: "Clinics may be scaled up, but not down.",
};

export function FrontierLesson() {
  const [clinics, setClinics] = useState(startingClinics);
  const [rts, setRts] = useState<ReturnsToScale>("vrs");
  const { value: result, error } = useComputed(
    () => callEngine((engine) => engine.scoreClinics(recordsOf(clinics), rts)),
    [clinics, rts],
  );
  return (
    <div class="lesson beside">
      <div class="story">
        <p>
          Six clinics turn staff (an <strong>input</strong>) into visits (an <strong>output</strong>). Up and
          to the left is better.
        </p>
        <p>
          Data Envelopment Analysis assumes that what some clinics do, a mix of them could do too. The best
          mixes form the <strong>frontier</strong>, and a clinic on it is <strong>efficient</strong>.
        </p>
        <p>
          Any other clinic gets a <strong>target</strong> on the frontier. The clinics mixed to make that
          target are its <strong>peers</strong>, and the gaps, as shares of its own figures, add up to its{" "}
          <strong>inefficiency</strong>.
        </p>
        <p class="try">
          Drag D above the line. Then switch to constant returns to scale: who stays efficient?
        </p>
      </div>
      <div class="card">
        <Segmented
          label="Returns to scale"
          value={rts}
          onChange={setRts}
          options={[
            ["vrs", "Variable"],
            ["crs", "Constant"],
            ["nirs", "Non-increasing"],
            ["ndrs", "Non-decreasing"],
          ]}
        />
        <p class="hint">{meanings[rts]}</p>
        <ClinicFigure clinics={clinics} result={result} error={error} onChange={setClinics} />
      </div>
      {result && (
        <div class="outcome">
          <section class="card">
            <h2>Scores</h2>
            <Markup html={htmlParts(result).ranking()} />
          </section>
          <Advice result={result} />
        </div>
      )}
    </div>
  );
}
