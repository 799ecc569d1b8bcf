import type { ReactNode } from 'react';
import { formatNumber } from '../../../core/format';
import type { GivenTable, Question, Quiz } from '../../../core/practice/quiz/quiz';
import { withUnit } from '../../../core/practice/quiz/numbersQuestion';
import { Table } from '../../../ui/Table';

const LOOK = {
  head: 'text-muted',
  row: 'border-t border-line',
  rowHeading: 'font-semibold',
  cell: (column: number) => (column === 0 ? 'pr-[0.7em] py-[0.15em] text-left' : 'px-[0.7em]'),
};
const MATRIX_LOOK = {
  ...LOOK,
  row: '',
  cell: (column: number) =>
    column === 0 ? 'pr-[0.6em] text-right' : 'h-[1.7em] w-[1.9em] border-line p-0 in-[tbody]:border',
};

/** Sized by the text around it, so that it serves the screen, the projector and paper. */
export function GivenTableView({ title, columns, rows, cells }: GivenTable) {
  const isMatrix = rows.every((row) => row.slice(1).every((text) => text === '' || text === '1'));
  const square = (text: string, row: number, column: number): ReactNode =>
    cells && cells.rows[row] === cells.columns[column - 1] ? (
      <span className="flex h-full items-center justify-center bg-accent/20">{text}</span>
    ) : (
      text
    );
  return (
    <figure className="flex max-w-full break-inside-avoid flex-col items-center">
      <figcaption className="mb-[0.3em] max-w-[26em] text-center text-[0.9em] text-balance text-muted">
        {title}
      </figcaption>
      <Table
        className="text-center tabular-nums wrap-normal"
        columns={columns}
        rows={rows.map((texts, row) => texts.map((text, column) => square(text, row, column)))}
        look={isMatrix ? MATRIX_LOOK : LOOK}
      />
    </figure>
  );
}

/** A question's key, as the table that a later question starts from. */
export function keyTable({ name, form, solution }: Question): GivenTable {
  const title = `${name}, from before`;
  if (form.type !== 'numbers')
    return { title, columns: [], rows: solution[0]!.split(' | ').map((group) => [group]) };
  const { entries, grid } = form;
  if (!grid)
    return {
      title,
      columns: [],
      rows: entries.map(({ label, unit }, at) => [label, withUnit(formatNumber(Number(solution[at])), unit)]),
    };
  const textAt = (row: number, column: number) =>
    solution[entries.findIndex(({ at }) => at![0] === row && at![1] === column)];
  return {
    title,
    columns: [grid.corner, ...grid.columns],
    rows: grid.rows.map((heading, row) => [
      heading,
      ...grid.columns.map((_, column) => textAt(row, column) ?? '–'),
    ]),
  };
}

/** What an exercise gives: its statement and its tables, with any `children` among them. */
export function Givens({
  quiz,
  children,
}: {
  quiz: Pick<Quiz, 'statement' | 'tables'>;
  children?: ReactNode;
}) {
  return (
    <div className="flex flex-col items-center gap-[0.9em]">
      <p className="max-w-[46em] text-center text-balance">{quiz.statement}</p>
      <div className="flex max-w-full flex-wrap items-start justify-center gap-x-[2.5em] gap-y-[1em]">
        {quiz.tables.map((table) => (
          <GivenTableView key={table.title} {...table} />
        ))}
        {children}
      </div>
    </div>
  );
}
