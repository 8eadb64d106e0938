import { useEffect, useState } from "preact/hooks";
import { callEngine } from "./engine/client.js";
import { ClinicFigure, listOf, recordsOf, startingClinics } from "./learn/clinics.js";
import { useComputed } from "./ui/hooks.js";

export function Home() {
  const [clinics, setClinics] = useState(startingClinics);
  const { value: result, error } = useComputed(
    () => callEngine((engine) => engine.scoreClinics(recordsOf(clinics), "vrs")),
    [clinics],
  );
  useEffect(() => {
    document.title = "interval-dea: who does the most with the least?";
  }, []);
  const leaders = result?.units.filter(({ efficient }) => efficient);
  return (
    <div class="home">
      <div class="story">
        <h1>Who does the most with the least?</h1>
        <p>
          Bring a spreadsheet of hospitals, schools, branches or regions. This site finds which of them make
          the best use of what they have, what the others could aim for, and how sure that is.
        </p>
        <p>
          The method is Data Envelopment Analysis, or DEA: it compares each with the best of its kind, and
          needs no weights from you. A figure that you know only roughly can be a range, such as 180–196 beds.
        </p>
        <div class="ways">
          <a class="button primary" href="#/learn/1">
            Learn how it works
          </a>
          <a class="button" href="#/analyse">
            Analyse my file
          </a>
        </div>
      </div>
      <div class="card">
        <ClinicFigure clinics={clinics} result={result} error={error} onChange={setClinics} />
        <p aria-live="polite">
          {leaders &&
            `Of these six clinics, ${listOf(leaders)} ${leaders.length === 1 ? "is" : "are"} efficient: no mix of the others does better.${leaders.length < 6 ? " An arrow shows what each of the rest could reach." : ""}`}
        </p>
      </div>
    </div>
  );
}
