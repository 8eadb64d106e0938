import type { ReturnsToScale } from "@interval-dea/models";
import { useState } from "preact/hooks";
import { callEngine } from "../engine/client.js";
import type { ClinicScores } from "../engine/worker.js";
import { Segmented } from "../ui/controls.js";
import { useComputed } from "../ui/hooks.js";
import { Advice } from "./advice.js";
import { ClinicTable } from "./clinic-table.js";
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
          Six clinics, our <strong>units</strong>, turn staff (an <strong>input</strong>) into visits (an{" "}
          <strong>output</strong>). Up and to the left is better.
        </p>
        <p>
          We assume that what some clinics do, a mix of them could do too. The best mixes form a line, the{" "}
          <strong>frontier</strong>. A clinic is <strong>efficient</strong> if no mix is as good in both, and
          better in one.
        </p>
        <p>
          Any other clinic gets a <strong>target</strong> on the frontier, and the clinics mixed to make it
          are its <strong>peers</strong>. Its gaps to the target, as shares of its own figures, add up to its{" "}
          <strong>inefficiency</strong>. This way of scoring is called the <strong>enhanced model</strong>.
        </p>
        <p>
          <strong>Returns to scale</strong> say whether a clinic may be compared with a larger or smaller copy
          of another.
        </p>
        <p class="try">
          Drag D above the line, and E onto its flat part. Then switch to constant returns: who stays
          efficient?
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
        <div aria-live="polite">
          {result &&
            onTheEdge(result).map((sentence) => (
              <p key={sentence} class="aside">
                {sentence}
              </p>
            ))}
        </div>
      </div>
      {result && (
        <div class="outcome">
          <ClinicTable
            title="Scores"
            columns={["Efficient", "Inefficiency"]}
            rows={result.units.map(({ name, efficient, inefficiency }) => [
              name,
              efficient ? "yes" : "no",
              inefficiency.toFixed(3),
            ])}
          />
          <Advice result={result} />
        </div>
      )}
    </div>
  );
}

/** Why a clinic can stand on the line, and yet be inefficient. */
function onTheEdge({ units, rts }: ClinicScores): string[] {
  const places = units.map(({ name, efficient, values: [staff, visits] }) => ({
    name,
    efficient,
    staff: staff!.observed.lower,
    visits: visits!.observed.lower,
  }));
  const mostVisits = Math.max(...places.map(({ visits }) => visits));
  const fewestStaff = Math.min(...places.map(({ staff }) => staff));
  const leaders = places.filter(({ efficient }) => efficient);
  return places
    .filter(({ efficient }) => !efficient)
    .flatMap(({ name, staff, visits }) => {
      const level = leaders.find((other) => other.visits === visits);
      const above = leaders.find((other) => other.staff === staff);
      if (level && visits === mostVisits && (rts === "vrs" || rts === "nirs"))
        return `${name} is on the flat part of the line, but it is not efficient: ${level.name} has as many visits with fewer staff.`;
      if (above && staff === fewestStaff && (rts === "vrs" || rts === "ndrs"))
        return `${name} is on the upright part of the line, but it is not efficient: ${above.name} has more visits with as few staff.`;
      return [];
    });
}
