import { range } from '../../core/arrays';
import { formatNumber } from '../../core/format';
import type { Table as PrintedTable } from '../../figures/kit/figure';
import type { Value } from '../../io/export/csv';
import type { Table } from '../../io/export/table';

/** A page cannot break a row, so a list longer than this runs on in the next. */
const RUN_OF_LIST = /\S.{0,399}$|\S.{0,399},(?= )|\S.{0,399}/gsu;

const textOf = (value: Value): string => (typeof value === 'number' ? formatNumber(value) : (value ?? ''));

function runOn(row: readonly Value[]): string[][] {
  const runs = row.map((value) => textOf(value).match(RUN_OF_LIST) ?? []);
  const count = runs.reduce((most, { length }) => Math.max(most, length), 1);
  return range(count).map((run) => runs.map((own) => own[run] ?? ''));
}

/** A spreadsheet's table for paper, with rules between a matrix's cells and above a total. */
export function printedTable({ rows: [header = [], ...body], areas = [], endsInTotal }: Table): PrintedTable {
  const rows = body.flatMap(runOn);
  return {
    columns: header.map(textOf),
    rows,
    rules: {
      rows: endsInTotal ? [rows.length - 1] : areas.flatMap((area) => area.rows.map((row) => row - 1)),
      columns: areas.flatMap(({ columns }) => columns),
    },
  };
}
