import type { ComponentProps, ReactNode } from 'react';

/** Class names for the parts of a table. */
export interface TableLook {
  readonly head?: string;
  readonly row?: string;
  readonly rowHeading?: string;
  readonly cell?: (column: number) => string;
}

interface TableProps extends ComponentProps<'table'> {
  columns: readonly ReactNode[];
  /** The first entry of a row is its heading. */
  rows: readonly (readonly ReactNode[])[];
  look: TableLook;
  rowProps?: (row: number) => ComponentProps<'tr'>;
}

/** The markup of a table with headings across and down, for the screen and for paper. */
export function Table({ columns, rows, look, rowProps, ...table }: TableProps) {
  const { head, rowHeading = '', cell = () => '' } = look;
  return (
    <table {...table}>
      <thead className={head}>
        <tr>
          {columns.map((column, index) =>
            column === '' ? (
              <td key={index} className={cell(index)} />
            ) : (
              <th key={index} scope="col" className={`font-normal ${cell(index)}`}>
                {column}
              </th>
            ),
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map(([heading, ...entries], row) => (
          <tr key={row} className={look.row} {...rowProps?.(row)}>
            <th scope="row" className={`${rowHeading} ${cell(0)}`}>
              {heading}
            </th>
            {entries.map((entry, index) => (
              <td key={index} className={cell(index + 1)}>
                {entry}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
