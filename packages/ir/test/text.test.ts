import loadHighs from "highs";
import { describe, expect, test } from "vitest";
import { cases } from "../src/conformance/cases.js";
import { writeLp, writeMps } from "../src/index.js";

const highs = await loadHighs();

function readBack(format, data) {
  return highs.withModel((model) => {
    model.options.set({ output_flag: false, presolve: "off" });
    model.readModel({ format, data });
    const { modelStatus } = model.run();
    const { optimal, infeasible, unbounded } = highs.constants.modelStatus;
    return { [optimal]: model.getObjectiveValue(), [infeasible]: "infeasible", [unbounded]: "unbounded" }[
      modelStatus
    ];
  });
}

const awkwardNames = [
  "a b",
  "a,b",
  "a_b",
  "a_b.2",
  "é",
  "e",
  "e1",
  "1st",
  "inf",
  "nan",
  "End",
  "st",
  "free",
  "RHS",
  "MARKER",
  "objective",
  "",
  "東京",
  "大阪",
  "x\nEnd\n",
  "x\r* y",
  "\u001b[31m",
  "w".repeat(900),
];

describe.each([
  ["lp", writeLp],
  ["mps", writeMps],
])("%s text, read by HiGHS", (format, write) => {
  test.each(cases.filter(({ program }) => program.columns.length > 0))("$name", ({ program, expected }) => {
    expect(readBack(format, write(program))).toEqual(
      typeof expected === "string" ? expected : expect.closeTo(expected.objective, 9),
    );
  });

  test("any name stays a name", () => {
    const program = {
      sense: "max",
      notes: ["one\nMinimize"],
      rows: awkwardNames.map((name, i) => ({ name, lower: -1, upper: i + 1 })),
      columns: awkwardNames.map((name, i) => ({
        name,
        cost: 1,
        lower: 0,
        upper: Infinity,
        rows: [i],
        coefficients: [1],
      })),
    };
    const text = write(program);
    expect(readBack(format, text)).toBe((awkwardNames.length * (awkwardNames.length + 1)) / 2);
    expect(text.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    expect(text).toContain('stands for "東京"');
  });
});
