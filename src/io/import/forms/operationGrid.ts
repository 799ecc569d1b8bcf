// A row an operation and a column a machine, with a time under each machine that could do it: the flexible job shop.
import { isAmount } from '../amounts';
import { blocksOf, cellAt, filledIn } from '../lines';
import { markValue } from '../marks';
import type { Line } from '../reading';
import { Fit, fitOf } from '../records/headings';
import { axisNamedBy, axisOfLabel } from '../words';

export interface OperationGrid {
  /** A line for each machine that could do an operation, under the row number of that operation. */
  readonly lines: readonly Line[];
  readonly columns: readonly number[];
}

const HEAD_LINES = 6;

export function findOperationGrid(all: readonly Line[]): OperationGrid | undefined {
  const place = all.slice(0, HEAD_LINES).findIndex((line) => {
    const [part = '', step = '', ...machines] = filledIn(line);
    const namesAll = machines.length > 1 && machines.every((heading) => axisOfLabel(heading) === 'machines');
    return axisNamedBy(part) === 'parts' && fitOf(step, 'step') === Fit.exact && namesAll;
  });
  if (place < 0) return undefined;
  const header = all[place]!;
  const columns = [...header.cells.keys()].filter((column) => header.cells[column]);
  const [part, step, ...machines] = columns as [number, number, ...number[]];
  const [body = []] = blocksOf(all.slice(place + 1));
  const hasTimes = body.some((line) =>
    machines.some((column) => isAmount(cellAt(line, column)) && markValue(cellAt(line, column)) > 1),
  );
  const isAble = (text: string) => markValue(text) > 0 && (!hasTimes || isAmount(text));
  const operations = body.flatMap((line) => {
    const able = machines.filter((column) => isAble(cellAt(line, column)));
    return (able.length > 0 ? able : [-1]).map((column) => ({
      row: line.row,
      cells: [
        cellAt(line, part),
        cellAt(line, step),
        cellAt(header, column),
        hasTimes ? cellAt(line, column) : '',
      ],
    }));
  });
  const headings = { row: header.row, cells: ['part', 'step', 'machine', 'time'] };
  return {
    lines: [...all.slice(0, place), headings, ...operations, ...all.slice(place + 1 + body.length)],
    columns,
  };
}
