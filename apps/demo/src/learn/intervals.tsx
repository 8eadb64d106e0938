import {
  ghDifference,
  type Interval,
  interval,
  isLess,
  isLessOrEqual,
  isStrictlyLess,
  splitSlack,
  subtract,
} from "@interval-dea/interval";
import { useState } from "preact/hooks";
import { useWidth } from "../ui/hooks.js";
import { clamp, DragHint, Handle, tenths } from "./handle.js";

const [most, margin] = [10, 26];
const show = ({ lower, upper }: Interval) => `[${tenths(lower)}, ${tenths(upper)}]`.replaceAll("-", "−");

export function IntervalsLesson() {
  const [pair, setPair] = useState({ A: interval(2, 6), B: interval(5, 7) });
  const [ref, width] = useWidth();
  const scale = (width - 2 * margin) / most;
  const across = (value: number) => margin + value * scale;
  const rows = [
    { name: "A", y: 46 },
    { name: "B", y: 126 },
  ] as const;
  const { A, B } = pair;

  return (
    <div class="lesson beside">
      <div class="story">
        <p>
          So far each figure was one number. But two sources may count a clinic's visits and disagree. To pick
          one would throw knowledge away, so we keep both, as a range or <strong>interval</strong>.
        </p>
        <p>
          One interval is below another when <em>both</em> its ends are. If one lies inside the other, neither
          is below.
        </p>
        <p>
          How far is it from one to the other? The plain difference asks how far apart any two of their values
          could be. The <strong>gH-difference</strong> (generalised Hukuhara) compares end with end instead.
          That is the gap that a clinic must close to reach its target, and is called its{" "}
          <strong>slack</strong>.
        </p>
        <p>
          To close the gap, the slack is either added to the lower interval, and then written{" "}
          <strong>sl</strong>, or taken from the upper one, and written <strong>su</strong>.
        </p>
        <p class="try">Make B wider than A, and watch the slack change sides.</p>
      </div>
      <div class="card">
        <div ref={ref} class="stage" style={{ height: 205 }}>
          {width > 0 && (
            <>
              <svg
                width={width}
                height={205}
                role="img"
                aria-label={`A is ${show(A)} and B is ${show(B)}, on a line from 0 to ${most}.`}
              >
                {Array.from({ length: most + 1 }, (_, tick) => (
                  <g key={tick} transform={`translate(${across(tick)} 0)`}>
                    <line y1={8} y2={178} stroke="currentColor" stroke-opacity={0.1} />
                    <text y={196} text-anchor="middle" class="tick">
                      {tick}
                    </text>
                  </g>
                ))}
                {(["lower", "upper"] as const).map((end) => (
                  <line
                    key={end}
                    x1={across(A[end])}
                    y1={rows[0].y}
                    x2={across(B[end])}
                    y2={rows[1].y}
                    stroke="currentColor"
                    stroke-opacity={0.5}
                    stroke-dasharray="4 4"
                  />
                ))}
                {rows.map(({ name, y }) => (
                  <g key={name} class={`bar-${name}`}>
                    <line
                      x1={across(pair[name].lower)}
                      x2={across(pair[name].upper)}
                      y1={y}
                      y2={y}
                      stroke-width={12}
                      stroke-linecap="round"
                    />
                    <text
                      x={Math.min(
                        width - 56,
                        Math.max(56, across((pair[name].lower + pair[name].upper) / 2)),
                      )}
                      y={name === "A" ? y - 22 : y + 34}
                      text-anchor="middle"
                    >
                      {name} = {show(pair[name])}
                    </text>
                  </g>
                ))}
              </svg>
              {rows.flatMap(({ name, y }) =>
                (["lower", "upper"] as const).map((end) => (
                  <Handle
                    key={name + end}
                    kind="end"
                    label={`${name}, ${end} end: ${pair[name][end]}`}
                    value={{ x: pair[name][end], y: 0 }}
                    at={{ x: across(pair[name][end]), y }}
                    scale={{ x: scale, y: 0 }}
                    onMove={({ x }) =>
                      setPair({ ...pair, [name]: withEnd(pair[name], end, clamp(x, 0, most)) })
                    }
                  />
                )),
              )}
            </>
          )}
        </div>
        <DragHint what="the ends" />
        <dl class="facts" aria-live="polite">
          <dt>Order</dt>
          <dd>{orderOf(A, B)}</dd>
          <dt>Difference</dt>
          <dd>B − A = {show(subtract(B, A))}</dd>
          <dt>gH-difference</dt>
          <dd>B ⊖ A = {show(ghDifference(B, A))}</dd>
          <dt>Slack</dt>
          <dd>{slackOf(A, B)}</dd>
        </dl>
      </div>
    </div>
  );
}

/** An end that meets the other pushes it along. */
function withEnd({ lower, upper }: Interval, end: "lower" | "upper", value: number): Interval {
  return end === "lower" ? interval(value, Math.max(value, upper)) : interval(Math.min(lower, value), value);
}

function orderOf(a: Interval, b: Interval): string {
  if (isLess(a, b))
    return isStrictlyLess(a, b)
      ? "A is below B at both ends."
      : "A is below B at one end, and level at the other.";
  if (isLess(b, a))
    return isStrictlyLess(b, a)
      ? "B is below A at both ends."
      : "B is below A at one end, and level at the other.";
  return isLessOrEqual(a, b) ? "A and B are equal." : "Neither is below the other: one lies inside.";
}

function slackOf(a: Interval, b: Interval): string {
  const [low, high, split] = isLessOrEqual(a, b)
    ? ["A", "B", splitSlack(a, b)]
    : ["B", "A", splitSlack(b, a)];
  if (split === null) return "No slack leads from one to the other.";
  if (split.su.upper > 0) return `su = ${show(split.su)} closes the gap: ${low} = ${high} − su.`;
  return split.sl.upper > 0
    ? `sl = ${show(split.sl)} closes the gap: ${low} + sl = ${high}.`
    : "There is no gap to close.";
}
