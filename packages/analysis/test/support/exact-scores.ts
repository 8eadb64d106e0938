import { maximiseExactly } from "./exact-simplex.js";

/** The models' formulas, written out plainly and unscaled. A point is a list of coordinates with signs g. */
export function exactScores(dataset, rts) {
  const count = dataset.variables.length;
  const signs = dataset.variables.map(({ role }) => (role === "output" ? -1 : 1));
  const ends = (end) => dataset.units.map((_, j) => [...dataset[end].subarray(j * count, (j + 1) * count)]);
  const [lower, upper] = [ends("lower"), ends("upper")];
  const corner = (side) =>
    lower.map((low, j) => low.map((value, k) => (signs[k] === side ? value : upper[j][k])));
  const [best, worst] = [corner(1), corner(-1)];
  const only = (length, index, value) => Array.from({ length }, (_, i) => (i === index ? value : 0));
  const zeros = (list) => list.map(() => 0);
  const relation = (sign) => (sign > 0 ? "<=" : ">=");
  const totalRow = (points, own, rightSide) =>
    rts === "crs"
      ? []
      : [[[...points.map(() => 1), ...own], { vrs: "=", nirs: "<=", ndrs: ">=" }[rts], rightSide]];
  const sizes = (p) =>
    signs.map(
      (_, k) =>
        lower[p][k] + upper[p][k] || Math.min(...lower.map((low, j) => low[k] + upper[j][k] || Infinity)),
    );

  function additive(points, point, weights, isSuper) {
    const direction = isSuper ? -1 : 1;
    const rows = point.map((value, i) => {
      const sign = signs[i % count];
      return [
        [...points.map((other) => other[i]), ...only(point.length, i, direction * sign)],
        isSuper ? relation(sign) : "=",
        value,
      ];
    });
    return (
      direction *
      maximiseExactly(
        [...zeros(points), ...weights.map((w) => direction * w)],
        [...rows, ...totalRow(points, zeros(point), 1)],
      )
    );
  }

  function radial(points, point, side) {
    const rows = point.map((value, k) => [
      [...points.map((other) => other[k]), signs[k] === side ? -value : 0],
      relation(signs[k]),
      signs[k] === side ? 0 : value,
    ]);
    const optimum = maximiseExactly([...zeros(points), -side], [...rows, ...totalRow(points, [0], 1)]);
    return optimum === null || (side < 0 && optimum === 0) ? null : side > 0 ? -optimum : 1 / optimum;
  }

  // Slacks are counted as shares of the unit's values, so that no coefficient needs a division.
  function ratio(points, point, kind) {
    const [inputs, outputs] = [1, -1].map((side) => signs.filter((sign) => sign === side).length);
    const [direction, sense] = [kind === "optimistic" ? 1 : -1, kind === "pessimistic" ? 1 : -1];
    const rows = point.map((value, k) => [
      [...points.map((other) => other[k]), -value, ...only(count, k, direction * signs[k] * value)],
      kind === "super" ? relation(signs[k]) : "=",
      0,
    ]);
    rows.push([
      [...zeros(points), outputs, ...signs.map((sign) => (sign < 0 ? direction : 0))],
      "=",
      outputs,
    ]);
    const costs = [
      ...zeros(points),
      inputs,
      ...signs.map((sign, k) => (sign > 0 && point[k] > 0 ? -direction : 0)),
    ];
    const optimum = maximiseExactly(
      costs.map((cost) => sense * cost),
      [...rows, ...totalRow(points, [-1, ...zeros(signs)], 0)],
    );
    return optimum === null ? null : (sense * optimum) / inputs;
  }

  const atCorners = (p, score) => ({
    lower: score(best.toSpliced(p, 1), worst[p]),
    upper: score(worst.toSpliced(p, 1), best[p]),
  });
  const withSuper = (p, score, superScore) =>
    atCorners(p, (others, point) => {
      const efficiency = score([...others, point], point);
      return efficiency < 1 - 1e-6 ? efficiency : superScore(others, point);
    });

  return {
    enhanced(p, { normalize } = {}) {
      const points = lower.map((low, j) => [...low, ...upper[j]]);
      const spans = signs.map(
        (_, k) => 2 * (Math.max(...upper.map((high) => high[k])) - Math.min(...lower.map((low) => low[k]))),
      );
      const divisors = normalize === "range" ? spans : sizes(p);
      const weights = [...divisors, ...divisors].map((size) => 1 / size);
      const inefficiency = additive(points, points[p], weights, false);
      return inefficiency > 1e-6
        ? { inefficiency, superInefficiency: null }
        : { inefficiency: 0, superInefficiency: additive(points.toSpliced(p, 1), points[p], weights, true) };
    },
    radial(p, { orientation = "input" } = {}) {
      const score = (points, point) => radial(points, point, orientation === "input" ? 1 : -1);
      return { superEfficiency: withSuper(p, score, score) };
    },
    sbm: (p) => ({
      superEfficiency: withSuper(
        p,
        (points, point) => ratio(points, point, "optimistic"),
        (points, point) => ratio(points, point, "super"),
      ),
    }),
    "double-frontier": (p) => ({
      optimistic: { lower: ratio(best, worst[p], "optimistic"), upper: ratio(best, best[p], "optimistic") },
      pessimistic: {
        lower: ratio(worst, worst[p], "pessimistic"),
        upper: ratio(worst, best[p], "pessimistic"),
      },
    }),
  };
}
