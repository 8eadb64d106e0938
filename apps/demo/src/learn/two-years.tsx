import { useWidth } from "../ui/hooks.js";
import { clamp, Handle, type Position } from "./handle.js";

const years = ["2023", "2024"] as const;

export interface Observation extends Position {
  readonly name: string;
  readonly year: (typeof years)[number];
}

const most = 10;
const margins = { left: 34, right: 14, top: 52, bottom: 42 };

/** The rows are those of the earlier year, then those of the later in the same order. */
export function TwoYears({
  rows,
  onChange,
}: {
  rows: readonly Observation[];
  onChange(rows: readonly Observation[]): void;
}) {
  const [ref, width] = useWidth();
  const height = Math.max(340, Math.round(0.68 * width));
  const scale = {
    x: (width - margins.left - margins.right) / most,
    y: (margins.top + margins.bottom - height) / most,
  };
  const at = ({ x, y }: Position) => ({
    x: margins.left + x * scale.x,
    y: height - margins.bottom + y * scale.y,
  });
  const segment = (from: Position, to: Position) => ({
    x1: at(from).x,
    y1: at(from).y,
    x2: at(to).x,
    y2: at(to).y,
  });
  function frontierEnd(year: string): Position {
    const slope = Math.max(...rows.filter((row) => row.year === year).map(({ x, y }) => y / x));
    return { x: Math.min(most, most / slope), y: Math.min(most, most * slope) };
  }
  const ticks = [0, 2, 4, 6, 8, 10];
  return (
    <div ref={ref} class="stage" style={{ height }}>
      {width > 0 && (
        <>
          <svg
            width={width}
            height={height}
            role="img"
            aria-label="Visits against staff for three clinics, with a frontier for 2023 and one for 2024."
          >
            {ticks.map((tick) => (
              <g key={tick}>
                <line {...segment({ x: tick, y: 0 }, { x: tick, y: most })} class="gridline" />
                <line {...segment({ x: 0, y: tick }, { x: most, y: tick })} class="gridline" />
                <text x={at({ x: tick, y: 0 }).x} y={height - 24} text-anchor="middle" class="tick">
                  {tick}
                </text>
                <text x={margins.left - 8} y={at({ x: 0, y: tick }).y + 4} text-anchor="end" class="tick">
                  {tick}
                </text>
              </g>
            ))}
            <text y={margins.top - 12} class="tick">
              Visits
            </text>
            <text x={width / 2} y={height - 4} text-anchor="middle" class="tick">
              Staff
            </text>
            {rows.slice(3).map((row, j) => (
              <line key={row.name} {...segment(rows[j]!, row)} class="move" />
            ))}
            {years.map((year, y) => (
              <g key={year} class={y === 0 ? "earlier" : "later"}>
                <line x1={y * 110} x2={y * 110 + 34} y1={10} y2={10} />
                <circle cx={y * 110 + 17} cy={10} r={5} />
                <text x={y * 110 + 42} y={15}>
                  {year}
                </text>
                <line {...segment({ x: 0, y: 0 }, frontierEnd(year))} />
                {rows
                  .filter((row) => row.year === year)
                  .map((row) => (
                    <g key={row.name} transform={`translate(${at(row).x} ${at(row).y})`}>
                      <circle r={5} />
                      <text y={y === 0 ? 27 : -16} text-anchor="middle">
                        {row.name}
                      </text>
                    </g>
                  ))}
              </g>
            ))}
          </svg>
          {rows.map((row) => (
            <Handle
              key={row.name + row.year}
              label={`Clinic ${row.name} in ${row.year}: staff ${row.x}, visits ${row.y}`}
              value={row}
              at={at(row)}
              scale={scale}
              onMove={({ x, y }) =>
                onChange(
                  rows.map((other) =>
                    other === row ? { ...row, x: clamp(x, 0.5, 9.5), y: clamp(y, 0.5, 9.5) } : other,
                  ),
                )
              }
            />
          ))}
        </>
      )}
    </div>
  );
}
