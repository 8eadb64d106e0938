import { useState } from "preact/hooks";
import { callEngine } from "../engine/client.js";
import { tourism } from "../examples.js";
import { named, Select } from "../ui/controls.js";
import { useComputed } from "../ui/hooks.js";
import { Problem, Waiting } from "../ui/markup.js";
import { printed } from "./tourism.js";

const titles = { milp: "As in the paper (MILP)", lp: "As a linear program (LP)" };
const show = (optimum: number | null) => (optimum === null ? "no optimum" : Math.abs(optimum).toFixed(9));

export function ProgramsLesson() {
  const [unit, setUnit] = useState("Cyprus");
  const { value: programs, error } = useComputed(
    () =>
      callEngine((engine) =>
        Promise.all(
          (["milp", "lp"] as const).map(async (kind) => ({
            kind,
            ...(await engine.solveProgram(tourism, unit, kind)),
          })),
        ),
      ),
    [unit],
  );
  return (
    <div class="lesson stacked">
      <div class="story">
        <p>
          A score is the answer to a small optimisation problem, or <strong>program</strong>: choose each
          region's weight λ in a mix so that the slacks are as large as they can be. A <strong>solver</strong>{" "}
          is software that finds that answer.
        </p>
        <p>
          The paper gives each variable both slacks, sl and su, and a 0-or-1 switch between them: a{" "}
          <strong>mixed-integer program</strong> (MILP). But the score depends only on the gaps at the two
          ends, and any two gaps can be written as one slack, as in the lesson on ranges. So the switches can
          go, which leaves a <strong>linear program</strong> (LP) that is far quicker to solve.
        </p>
        <p class="try">Pick a region. Two programs on two unrelated solvers give one answer.</p>
        <Select
          label="Region"
          value={unit}
          onChange={setUnit}
          options={named(printed.map(([name]) => name))}
        />
      </div>
      <Problem message={error} />
      {!programs && !error && <Waiting>Loading the HiGHS solver…</Waiting>}
      <div class="outcome">
        {programs?.map(({ kind, rows, columns, binaries, highs, jslp, text }) => (
          <section key={kind} class="card">
            <h2>{titles[kind]}</h2>
            <dl class="facts">
              <dt>Size</dt>
              <dd>
                {rows} rows, {columns} variables, {binaries || "no"} switches
              </dd>
              <dt>HiGHS</dt>
              <dd class="optimum">{show(highs)}</dd>
              <dt>jsLPSolver</dt>
              <dd class="optimum">{show(jslp)}</dd>
            </dl>
            <textarea
              class="code"
              readOnly
              rows={18}
              aria-label={`The text of the program: ${titles[kind]}`}
              value={text}
            />
          </section>
        ))}
      </div>
    </div>
  );
}
