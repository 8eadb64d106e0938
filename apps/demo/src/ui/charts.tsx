import type { Chart } from "@interval-dea/report/charts";
import { useMemo } from "preact/hooks";
import { useComputed, useWidth } from "./hooks.js";
import { Markup, Problem } from "./markup.js";

type ChartLibrary = typeof import("@interval-dea/report/charts");

/** The charts are the largest part of the site, so they load after it. */
export function useChartLibrary() {
  return useComputed(() => import("@interval-dea/report/charts"), []);
}

interface Props {
  draw(library: ChartLibrary, width: number): readonly (Chart | null)[];
  /** What the drawing depends on. */
  inputs: readonly unknown[];
  /** Gives each chart a button. */
  onSave?(chart: Chart): void;
}

export function Charts({ draw, inputs, onSave }: Props) {
  const { value: library, error } = useChartLibrary();
  const [ref, width] = useWidth();
  const charts = useMemo(
    () => (library && width > 0 ? draw(library, Math.min(width, 860)) : []),
    [library, width, ...inputs],
  );
  return (
    <div ref={ref} class="charts">
      <Problem message={error} />
      {charts.map(
        (chart) =>
          chart && (
            <div key={chart.name}>
              <Markup class="chart" html={chart.svg} />
              {onSave && (
                <button
                  type="button"
                  class="link"
                  aria-label={`Save as SVG: ${chart.title}`}
                  onClick={() => onSave(chart)}
                >
                  Save as SVG
                </button>
              )}
            </div>
          ),
      )}
    </div>
  );
}
