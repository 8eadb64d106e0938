import type { Result } from "@interval-dea/analysis";
import { interval } from "@interval-dea/interval";
import { useMemo } from "preact/hooks";
import { useChartLibrary } from "../ui/charts.js";
import { useWidth } from "../ui/hooks.js";
import { Markup, Problem, Waiting } from "../ui/markup.js";
import { clamp, DragHint, Handle, type Position, tenths } from "./handle.js";

/** A made-up clinic: x is its staff and y its visits, each give or take `reach`. */
export interface Clinic extends Position {
  readonly name: string;
  readonly reach: Position;
}

const places = { A: [2, 2], B: [4, 6], C: [8, 8], D: [6, 4], E: [8.5, 6.8], F: [3.2, 2.5] } as const;

export const startingClinics: readonly Clinic[] = Object.entries(places).map(([name, [x, y]]) => ({
  name,
  x,
  y,
  reach: { x: 0, y: 0 },
}));

export function recordsOf(clinics: readonly Clinic[]) {
  const span = (middle: number, reach: number) => interval(tenths(middle - reach), tenths(middle + reach));
  return clinics.map(({ name, x, y, reach }) => ({
    name,
    Staff: span(x, reach.x),
    Visits: span(y, reach.y),
  }));
}

export function listOf(units: readonly { readonly name: string }[]): string {
  return new Intl.ListFormat("en-GB").format(units.map(({ name }) => name));
}

/** Where clinics can be scaled up, targets lie far above them all. */
const domainUnder = (rts: Result["rts"] | undefined) => ({
  x: interval(0, 10),
  y: interval(0, rts === "crs" || rts === "ndrs" ? 15 : 10),
});
const [least, most] = [0.5, 9.5];

/** Keeps the corner's handle clear of the centre's, even on a box of no size. */
const cornerOffset = 18;

interface Props {
  clinics: readonly Clinic[];
  result: Result | undefined;
  error: string | undefined;
  without?: string;
  canStretch?: boolean;
  onChange(clinics: readonly Clinic[]): void;
}

/** The report package's frontier chart, with a handle laid over each clinic. */
export function ClinicFigure({ clinics, result, error, without, canStretch, onChange }: Props) {
  const library = useChartLibrary();
  const [ref, width] = useWidth();
  const domain = domainUnder(result?.rts);
  const chart = useMemo(
    () =>
      result && width > 0 ? library.value?.frontierChart(result, { width, domain, without }) : undefined,
    [library.value, result, width, without],
  );

  function handlesOf(clinic: Clinic, { left, right, top, bottom }: NonNullable<typeof chart>["area"]) {
    const { name, x, y, reach } = clinic;
    const scale = { x: (right - left) / domain.x.upper, y: (top - bottom) / domain.y.upper };
    const at = { x: left + x * scale.x, y: bottom + y * scale.y };
    const change = (changed: Partial<Clinic>) =>
      onChange(clinics.map((other) => (other === clinic ? { ...clinic, ...changed } : other)));
    const within = (value: number, room: number) => clamp(value, least + room, most - room);
    const fitting = (value: number, middle: number) =>
      clamp(value, 0, Math.min(middle - least, most - middle));
    return [
      <Handle
        key={name}
        label={`Clinic ${name}: staff ${x}, visits ${y}`}
        value={clinic}
        at={at}
        scale={scale}
        onMove={(to) => change({ x: within(to.x, reach.x), y: within(to.y, reach.y) })}
      />,
      canStretch && (
        <Handle
          key={`${name} corner`}
          kind="corner"
          label={`Box of ${name}: staff ± ${reach.x}, visits ± ${reach.y}`}
          value={reach}
          at={{
            x: at.x + Math.max(cornerOffset, reach.x * scale.x),
            y: at.y + Math.min(-cornerOffset, reach.y * scale.y),
          }}
          scale={scale}
          onMove={(to) => change({ reach: { x: fitting(to.x, x), y: fitting(to.y, y) } })}
        />
      ),
    ];
  }

  return (
    <>
      <div ref={ref} class="stage frontier">
        {chart ? <Markup class="chart" html={chart.svg} /> : <Waiting>Drawing…</Waiting>}
        {chart && clinics.flatMap((clinic) => handlesOf(clinic, chart.area))}
      </div>
      <DragHint what={canStretch ? "a ring to move a clinic or a square to stretch it" : "the clinics"} />
      <Problem message={error ?? library.error} />
    </>
  );
}
