import { useMemo } from "preact/hooks";
import { useComputed } from "../ui/hooks.js";
import { Problem, Waiting } from "../ui/markup.js";
import { gridAsCsv, stemOf } from "./files.js";
import { Grid } from "./grid.js";
import { inPlainWords } from "./messages.js";
import { ModelStep } from "./model-step.js";
import { ReadingOptions } from "./reading-options.js";
import { ResultView } from "./result-view.js";
import { Roles } from "./roles.js";
import { Runner } from "./runner.js";
import { applicable, commandOf, optionsOf } from "./settings.js";
import { readTable, withCell } from "./table-state.js";
import { TakeAway } from "./take-away.js";
import { type Data, isComplete, readingOf, sourceOf, type Work } from "./work.js";

interface Props {
  work: Work;
  data: Data;
  update(change: (before: Work) => Work): void;
}

export function Workbench({ work, data, update }: Props) {
  const { question, settings } = work;
  const parting = applicable(question, settings).find(({ kind }) => kind === "column");
  const partition = parting && { [parting.name]: settings[parting.name] };
  const { value: table, isStale } = useComputed(
    () => readTable({ ...data, reading: { ...data.reading, ...partition } }),
    [data, JSON.stringify(partition)],
  );
  const error = table?.error;
  const inspection = table?.inspection;
  // A click shows at once, while the table is read again.
  const roles = new Map(
    [...(data.roles ?? table?.roles ?? [])].filter(([name]) => table?.names.includes(name)),
  );
  const reading = readingOf(data, roles);
  const options = optionsOf(question, settings, [...roles.keys()]);
  const kept = work.results[question];
  // Stored options may spell out what is now a default, so they are put into today's form first.
  const keptOptions = kept && optionsOf(question, JSON.parse(kept.options), [...roles.keys()]);
  const result = table && JSON.stringify(keptOptions) === JSON.stringify(options) ? kept?.result : undefined;
  // A new result starts from its first view and page.
  const resultKey = useMemo(() => ({}), [result]);
  const changeData = (changed: Data) => update((before) => ({ ...before, data: changed, results: {} }));

  function obstacle(): string | undefined {
    if (!inspection || error) return error ? "The table cannot be read yet." : "Reading the table…";
    if (parting && !settings[parting.name]) return `Choose a column under “${parting.label}”.`;
    if (!isComplete(roles)) return "Choose at least one input and one output.";
    // A cell that was just typed in may be mended already; if it is not, the run says so.
    return inspection.badCellCount > 0 && !isStale ? "Mend the marked cells first." : undefined;
  }

  const { original, edited, fileName } = data;
  const dataFile =
    edited && inspection
      ? { name: `${stemOf(fileName)}-mended.csv`, content: () => gridAsCsv(edited.cells, inspection.decimal) }
      : typeof original === "string"
        ? { name: fileName, content: () => original }
        : undefined;

  return (
    <>
      <section class="card">
        <h2>
          <b>1</b> Check the table
        </h2>
        <ReadingOptions data={data} inspection={inspection} onChange={changeData} />
        <Problem message={error && inPlainWords(error)} />
        {!table && !error && <Waiting>Reading the table…</Waiting>}
        {table?.isChosenSheet && inspection && (
          <>
            {inspection.warnings.length > 0 && (
              <ul class="dea-warnings">
                {inspection.warnings.map(({ message }) => (
                  <li key={message}>{inPlainWords(message)}</li>
                ))}
              </ul>
            )}
            <Roles
              names={table.names}
              roles={roles}
              onChange={(chosen) => changeData({ ...data, roles: chosen })}
            />
            <Grid
              key={inspection.sheet ?? data.reading.sheet}
              editedRows={edited?.rows ?? []}
              inspection={inspection}
              onEdit={(row, column, text) => changeData(withCell(data, inspection, row, column, text))}
            />
          </>
        )}
      </section>
      <section class="card">
        <h2>
          <b>2</b> Choose the analysis
        </h2>
        <ModelStep
          question={question}
          settings={settings}
          variables={[...roles.keys()]}
          columns={[...new Set(inspection?.columns)].filter((name) => name !== "")}
          onChange={(changed) => update((before) => ({ ...before, ...changed }))}
        />
        <Runner
          request={[
            sourceOf(data),
            { ...reading, ...partition, fileName: dataFile?.name ?? fileName },
            question,
            options,
          ]}
          obstacle={obstacle()}
          onResult={(found) =>
            update((before) => ({
              ...before,
              results: { ...before.results, [question]: { result: found, options: JSON.stringify(options) } },
            }))
          }
        />
      </section>
      {result && (
        <section class="card result" key={resultKey}>
          <h2>
            <b>3</b> Read the result
          </h2>
          <ResultView result={result} />
          <TakeAway
            result={result}
            stem={stemOf(fileName)}
            command={commandOf(question, dataFile?.name ?? fileName, { ...reading, ...options })}
            dataFile={dataFile}
          />
        </section>
      )}
    </>
  );
}
