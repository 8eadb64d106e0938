interface Props {
  title: string;
  columns: readonly string[];
  /** Each starts with a clinic's name. */
  rows: readonly (readonly [string, ...string[]])[];
}

/** Only the figures that a lesson has introduced, where a report's table would show more. */
export function ClinicTable({ title, columns, rows }: Props) {
  return (
    <section class="card">
      <h2>{title}</h2>
      <table class="dea-table" aria-label={title}>
        <thead>
          <tr>
            <th class="dea-text">Clinic</th>
            {columns.map((column) => (
              <th key={column}>{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells]) => (
            <tr key={name}>
              <th>{name}</th>
              {cells.map((cell, c) => (
                <td key={columns[c]}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
