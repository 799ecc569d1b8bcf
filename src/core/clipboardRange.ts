import Papa from 'papaparse';

/** The texts of a rectangle of cells, row by row. */
export type CellRange = readonly (readonly string[])[];

/** Reads the tab-separated text that spreadsheets put on the clipboard. Short rows are filled with empty cells. */
export function parseRange(text: string): CellRange {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  // Some spreadsheets leave a quotation mark in a cell as it is.
  const rows = errors.length > 0 ? lines.split('\n').map((line) => line.split('\t')) : data;
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return rows.map((row) =>
    Array.from({ length: width }, (_, column) =>
      (row[column] ?? '')
        .replace(/\s+/g, ' ')
        .trim()
        .replace(/^'(?=[=+\-@])/, ''),
    ),
  );
}

/** A text that a spreadsheet would take for a formula gets the apostrophe that `parseRange` takes off again. */
export const writeRange = (cells: CellRange): string =>
  Papa.unparse(cells as string[][], {
    delimiter: '\t',
    newline: '\n',
    escapeFormulae: /^[=+\-@](?![\d.,]*$)/,
  });

export const transposeRange = (cells: CellRange): CellRange =>
  (cells[0] ?? []).map((_, column) => cells.map((row) => row[column]!));
