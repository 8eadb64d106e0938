import { htmlParts } from "@interval-dea/report/html";
import { useState } from "preact/hooks";
import { callEngine } from "../engine/client.js";
import type { ClinicScores } from "../engine/worker.js";
import { named, Segmented } from "../ui/controls.js";
import { useComputed } from "../ui/hooks.js";
import { Markup } from "../ui/markup.js";
import { ClinicFigure, listOf, recordsOf, startingClinics } from "./clinics.js";

export function SuperEfficiencyLesson() {
  const [clinics, setClinics] = useState(startingClinics);
  const [name, setName] = useState("B");
  const { value, error } = useComputed(
    () =>
      callEngine(async (engine) => ({
        name,
        all: await engine.scoreClinics(recordsOf(clinics), "vrs"),
        rest: await engine.scoreClinics(recordsOf(clinics.filter((clinic) => clinic.name !== name)), "vrs"),
      })),
    [clinics, name],
  );
  return (
    <div class="lesson beside">
      <div class="story">
        <p>Every efficient clinic has an inefficiency of 0, so that score cannot rank them.</p>
        <p>
          Take one out, and the frontier falls back to what the others can do. The gap from the clinic to that
          frontier, as shares of its own figures, is its <strong>super-inefficiency</strong>. The more it
          would be missed, the higher it ranks.
        </p>
        <p class="try">Take out A, B and C in turn. Then drag D close to B, and see B's lead melt.</p>
      </div>
      <div class="card">
        <Segmented
          label="Take out"
          value={name}
          onChange={setName}
          options={named(clinics.map((clinic) => clinic.name))}
        />
        <ClinicFigure
          clinics={clinics}
          result={value?.all}
          without={value?.name}
          error={error}
          onChange={setClinics}
        />
      </div>
      {value && (
        <div class="outcome">
          <section class="card">
            <h2>Ranking</h2>
            <Markup html={htmlParts(value.all).ranking()} />
          </section>
          <section class="card" aria-live="polite">
            <h2>Without {value.name}</h2>
            {explain(value.name, value.all, value.rest).map((sentence) => (
              <p key={sentence}>{sentence}</p>
            ))}
          </section>
        </div>
      )}
    </div>
  );
}

function explain(name: string, all: ClinicScores, rest: ClinicScores): string[] {
  const unit = all.units.find((other) => other.name === name)!;
  if (unit.superInefficiency === null)
    return [
      `${name} is not efficient, so taking it out changes nothing. It ranks ${unit.rank} by its inefficiency.`,
    ];
  const ahead = all.units.filter(({ rank }) => rank < unit.rank);
  const exposed = rest.units.filter(
    (other) => other.efficient && !all.units.some((before) => before.name === other.name && before.efficient),
  );
  return [
    `The nearest mix of the others falls short of ${name} by ${unit.superInefficiency.toFixed(3)}: its extra staff and its missing visits come to ${Math.round(100 * unit.superInefficiency)}% of ${name}'s own figures.`,
    ahead.length === 0
      ? `No clinic would be missed more, so ${name} ranks first.`
      : `${listOf(ahead)} would be missed more, so ${name} ranks ${unit.rank}.`,
    ...(exposed.length > 0 ? [`With ${name} gone, ${listOf(exposed)} would be on the frontier.`] : []),
  ];
}
