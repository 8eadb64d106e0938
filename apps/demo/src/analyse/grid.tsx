import type { BadCell, Inspection } from "@interval-dea/data";
import { useEffect, useState } from "preact/hooks";
import { Pager } from "../ui/controls.js";
import { textOf } from "./files.js";
import { inPlainWords } from "./messages.js";

const pageSize = 12;
const idOf = (row: number, column: number) => `cell-${row}-${column}`;

interface Props {
  inspection: Inspection;
  /** Row and column count from 1. */
  onEdit(row: number, column: number, text: string): void;
}

export function Grid({ inspection, onEdit }: Props) {
  const { columns, cells, unitRows, badCells, badCellCount, decimal } = inspection;
  const pageOf = (row: number | undefined) => Math.floor(Math.max(0, unitRows.indexOf(row ?? -1)) / pageSize);
  const [wantedPage, setPage] = useState(() => pageOf(badCells[0]?.row));
  const [sought, setSought] = useState<{ readonly id: string }>();
  useEffect(() => document.getElementById(sought?.id ?? "none")?.focus(), [sought]);
  const page = Math.min(wantedPage, pageOf(unitRows.at(-1)));
  const bad = new Set(badCells.map(({ row, columnNumber }) => idOf(row, columnNumber)));
  const shownColumns = [...columns.keys()].slice(0, 450);

  function seek({ row, columnNumber }: BadCell): void {
    setPage(pageOf(row));
    setSought({ id: idOf(row, columnNumber) });
  }

  return (
    <>
      <h3>Cells</h3>
      {badCellCount > 0 && (
        <div class="problem" role="alert">
          <b>{badCellCount === 1 ? "1 cell needs" : `${badCellCount} cells need`} mending.</b>
          <ul>
            {badCells.slice(0, 8).map((cell) => (
              <li key={idOf(cell.row, cell.columnNumber)} id={`${idOf(cell.row, cell.columnNumber)}-reason`}>
                <button type="button" class="link" onClick={() => seek(cell)}>
                  Row {cell.row}, {cell.unit}, {cell.column}
                </button>
                <br />“{cell.text.slice(0, 70)}” {inPlainWords(cell.reason)}
              </li>
            ))}
          </ul>
        </div>
      )}
      <div class="grid">
        <table>
          <thead>
            <tr>
              <th>Row</th>
              {shownColumns.map((c) => (
                <th key={c}>{columns[c] || `Column ${c + 1}`}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {unitRows.slice(page * pageSize, (page + 1) * pageSize).map((row) => (
              <tr key={row}>
                <th>{row}</th>
                {shownColumns.map((c) => {
                  const [id, text] = [idOf(row, c + 1), textOf(cells[row - 1]![c], decimal)];
                  const problem = bad.has(id)
                    ? {
                        "aria-invalid": true,
                        title: inPlainWords(
                          badCells.find((cell) => idOf(cell.row, cell.columnNumber) === id)!.reason,
                        ),
                      }
                    : {};
                  return (
                    <td key={c}>
                      <input
                        id={id}
                        size={Math.min(30, Math.max(6, text.length + 1))}
                        aria-label={`${columns[c] || `Column ${c + 1}`}, row ${row}`}
                        defaultValue={text}
                        onChange={(event) => onEdit(row, c + 1, event.currentTarget.value)}
                        {...problem}
                      />
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Pager what="rows" page={page} size={pageSize} count={unitRows.length} onChange={setPage} />
    </>
  );
}
