import { unitProgram } from "@interval-dea/models";
import { expect, test } from "vitest";
import { atMost, exactly, expectClose, forCases, highs, oneEach, unitsOf } from "../support/fixtures.js";
import { testDrawsInBounds, testInvariance } from "../support/invariance.js";
import { datasetOf, randomDataset, rowsOf } from "../support/random-data.js";

const optionsFor = ({ rts }) => ({ model: "fdh", orientation: rts === "crs" ? "output" : "input" });

testInvariance(optionsFor, ({ efficiency, superEfficiency }) => ({ efficiency, superEfficiency }));
testDrawsInBounds(optionsFor, ["efficiency", "superEfficiency"]);

test("fdh ≥ vrs ≥ crs", () =>
  forCases(12, async ({ seed, kind, rts }) => {
    const dataset = randomDataset(seed, { kind, decades: 3 });
    const [fdh, vrs, crs] = await Promise.all(
      [{}, { model: "radial" }, { model: "radial", rts: "crs" }].map((own) =>
        unitsOf(dataset, { ...optionsFor({ rts }), ...own }),
      ),
    );
    for (const j of fdh.keys()) {
      for (const end of ["lower", "upper"]) {
        atMost(vrs[j].efficiency[end], fdh[j].efficiency[end]);
        atMost(crs[j].efficiency[end], vrs[j].efficiency[end]);
      }
    }
  }));

test("the search finds what trying every unit does, with no solver", async () => {
  const dataset = randomDataset(4, { kind: "crisp", units: 300 });
  const points = rowsOf(dataset).map((row) => row.map(([value]) => value));
  const tried = points.map((own) =>
    Math.min(
      ...points
        .filter((other) => other !== own && other[2] >= own[2] && other[3] >= own[3])
        .map((other) => Math.max(other[0] / own[0], other[1] / own[1])),
    ),
  );
  const solver = { ...highs, solve: () => Promise.reject(new Error("No program was expected.")) };
  expectClose(
    (await unitsOf(dataset, { solver, model: "fdh" })).map(({ superEfficiency }) => superEfficiency.lower),
    tried.map((score) => (score === Infinity ? null : score)),
  );
});

test("a peer is one real unit, and of those that tie, the one with most slack", async () =>
  expectClose(
    await unitsOf(
      datasetOf(
        [
          [2, 3],
          [2, 5],
          [4, 2],
          [5, 6],
          [9, 20],
        ],
        oneEach,
      ),
      { model: "fdh" },
    ),
    [
      { efficiency: exactly(1), bestCase: { weaklyEfficient: true, slacks: [0, 2] } },
      { superEfficiency: exactly(2.5), bestCase: { weaklyEfficient: false } },
      {
        efficiency: exactly(0.5),
        bestCase: { peers: [{ unit: "U2", weight: 1 }], targets: [2, 5], slacks: [0, 3] },
      },
      { efficiency: exactly(1) },
      { superEfficiency: exactly(null), rank: 1 },
    ],
  ));

test("it has no program to write", () =>
  expect(() => unitProgram(randomDataset(1), "U1", { model: "fdh" })).toThrow(/has no program/));
