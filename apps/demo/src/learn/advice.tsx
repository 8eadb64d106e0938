import { htmlParts } from "@interval-dea/report/html";
import { useState } from "preact/hooks";
import type { ClinicScores } from "../engine/worker.js";
import { named, Segmented } from "../ui/controls.js";
import { Markup } from "../ui/markup.js";

/** One clinic's target and peers. */
export function Advice({ result }: { result: ClinicScores }) {
  const [name, setName] = useState("E");
  const advice = htmlParts(result).unit(name);
  return (
    <section class="card">
      <h2>Target and peers</h2>
      <Segmented
        label="Clinic"
        value={name}
        onChange={setName}
        options={named(result.units.map((unit) => unit.name))}
      />
      {advice ? (
        <Markup html={advice} />
      ) : (
        <p>{name} is efficient: it is its own target, and its own peer.</p>
      )}
    </section>
  );
}
