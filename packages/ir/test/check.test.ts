import { expect, test } from "vitest";
import { maximisation } from "../src/conformance/cases.js";
import { checkSolution } from "../src/index.js";

const optimum = { status: "optimal", objective: 13, values: [3, 2], duals: [1, 1, 0] };
const check = (changes, program = maximisation) => checkSolution(program, { ...optimum, ...changes });
const withFirstColumn = (changes) => ({
  ...maximisation,
  columns: maximisation.columns.with(0, { ...maximisation.columns[0], ...changes }),
});

test("an exact optimum with its duals has nothing against it", () => {
  expect(check({})).toEqual({ residual: 0, integrality: 0, gap: 0 });
  expect(check({ duals: undefined }).gap).toBeNull();
});

test.each([
  ["a broken row", { values: [3, 3], objective: 15 }, 1 / 6],
  ["a broken bound", { values: [4, -0.5], objective: 12 }, 0.5],
  ["a false objective", { objective: 14.3 }, 0.1],
])("%s is a residual", (_, changes, residual) => {
  expect(check(changes).residual).toBeCloseTo(residual, 4);
});

test.each([[[3]], [[3, Number.NaN]], [[Infinity, 2]]])("the values %j are infinitely wrong", (values) => {
  expect(check({ values }).residual).toBe(Infinity);
});

test("a feasible point that is not optimal leaves a gap, whatever duals come with it", () => {
  const short = { values: [4, 0], objective: 12 };
  expect(check(short)).toMatchObject({ residual: 0, gap: 1 / 12 });
  // These duals match the objective, but show that the second column would gain.
  expect(check({ ...short, duals: [0, 1.5, 0] }).gap).toBeCloseTo(0.5 / 3.5, 4);
  expect(check({ ...short, duals: [Number.NaN, 1, 0] }).gap).toBe(Infinity);
});

test("duals of the wrong sign prove nothing", () => {
  expect(check({ duals: [-1, -1, 0] }).gap).toBeGreaterThan(0.9);
});

test("a fractional integer is found", () => {
  expect(check({ values: [2.75, 2], objective: 12.25 }, withFirstColumn({ integer: true })).integrality).toBe(
    0.25,
  );
});

test("a slightly negative value on a huge column cannot hide a broken row", () => {
  const program = withFirstColumn({ coefficients: [1e12, 1e12] });
  expect(check({ values: [-1e-12, 6], objective: 12 }, program).residual).toBeCloseTo(1 / 6, 4);
});
