import type { Result } from "@interval-dea/analysis";
import { csvTablesOf } from "@interval-dea/report";
import { htmlParts } from "@interval-dea/report/html";
import { useMemo, useState } from "preact/hooks";
import { Charts } from "../ui/charts.js";
import { named, Pager, Segmented, Select } from "../ui/controls.js";
import { Markup } from "../ui/markup.js";
import { inPlainWords } from "./messages.js";

const pageSize = 50;

type View = "ranking" | "charts" | "unit" | "method";

export function ResultView({ result }: { result: Result }) {
  const parts = useMemo(
    () =>
      htmlParts({
        ...result,
        warnings: result.warnings.map(({ code, message }) => ({ code, message: inPlainWords(message) })),
      }),
    [result],
  );
  const findings = useMemo(() => parts.overview(), [parts]);
  const [view, setView] = useState<View>("ranking");
  const [page, setPage] = useState(0);
  const hasTargets = csvTablesOf(result).includes("targets");
  const views: (readonly [View, string])[] = [
    ["ranking", "Ranking"],
    ["charts", "Charts"],
    ...(hasTargets ? [["unit", "One unit"] as const] : []),
    ["method", "Method"],
  ];
  return (
    <>
      <Markup html={findings} />
      <Markup html={parts.warnings()} />
      <Segmented label="View" value={view} options={views} onChange={setView} />
      {view === "ranking" && (
        <>
          <Markup class="ranking" html={parts.ranking(page * pageSize, (page + 1) * pageSize)} />
          <Pager what="units" page={page} size={pageSize} count={result.units.length} onChange={setPage} />
          <Markup html={parts.summaries() + parts.listings(page * pageSize, (page + 1) * pageSize)} />
        </>
      )}
      {view === "charts" && (
        <Charts inputs={[result]} draw={({ chartsFor }, width) => chartsFor(result, { width })} />
      )}
      {view === "unit" && hasTargets && <UnitDetail result={result} advice={parts.unit} />}
      {view === "method" && <Markup html={parts.method()} />}
    </>
  );
}

const mostListed = 200;

function UnitDetail({ result, advice }: { result: Result; advice(name: string): string }) {
  const names = useMemo(
    () => [...result.units].sort((a, b) => b.rank - a.rank).map(({ name }) => name),
    [result],
  );
  const [chosen, setChosen] = useState<string>();
  const [search, setSearch] = useState("");
  const listed = names
    .filter((name) => name.toLowerCase().includes(search.toLowerCase()))
    .slice(0, mostListed);
  const unit = listed.find((name) => name === chosen) ?? listed[0];
  const html = unit === undefined ? "" : advice(unit);
  return (
    <>
      <div class="fields">
        {names.length > mostListed && (
          <label class="field">
            Search the names
            <input type="search" value={search} onInput={(event) => setSearch(event.currentTarget.value)} />
          </label>
        )}
        <Select
          label="Unit, least efficient first"
          value={unit ?? ""}
          options={named(listed)}
          onChange={setChosen}
        />
      </div>
      {html ? (
        <Markup html={html} />
      ) : (
        <p>
          {unit === undefined
            ? "No unit has such a name."
            : `${unit} is efficient: no mix of the others does better.`}
        </p>
      )}
      {html && (
        <Charts
          inputs={[result, unit]}
          draw={({ targetsChart }, width) => [targetsChart(result, { width, unit })]}
        />
      )}
    </>
  );
}
