// What a tab's side panel tells, short enough to stand beside the figure of a slide.
import { sum } from '../../core/arrays';
import { formatCount, joinNames, plural } from '../../core/format';
import { formatMeasure, formulasOf } from '../../core/grouping/formulas';
import type { GroupingMeasures } from '../../core/grouping/measures';
import type { Arrangement } from '../../core/model/arrange';
import { labelsOf } from '../../core/model/plant';
import { shoppingListOf, type MachineList } from '../../core/model/report';
import { formatMoney } from '../../core/model/units';
import type { Figure } from '../kit/figure';
import { paragraphs, textFigure, type TextBlock } from './textFigure';

/** More could not be read from the back of a room. */
const MAX_ROWS = 11;
const MAX_NAMES_LENGTH = 36;

/** The items that get a row each, and the rest, which share one. */
const splitAt = <Item>(items: readonly Item[], rows: number): [readonly Item[], readonly Item[]] =>
  items.length > rows ? [items.slice(0, rows - 1), items.slice(rows - 1)] : [items, []];

export function shoppingFigure(arrangement: Arrangement): Figure {
  const { plant } = arrangement.problem;
  const { forCapacity, forCells } = shoppingListOf(arrangement);
  const row = (name: string, lines: MachineList['lines']) => [
    name,
    formatCount(sum(lines.map(({ count }) => count))),
    formatMoney(plant, sum(lines.map(({ price }) => price))),
  ];
  const rows = forCapacity.count > 0 && forCells.count > 0 ? Math.floor(MAX_ROWS / 2) - 1 : MAX_ROWS;
  function block(title: string, { lines }: MachineList): TextBlock {
    const [named, rest] = splitAt(
      lines.toSorted((a, b) => b.price - a.price),
      rows,
    );
    return {
      title,
      columns: ['Machine', 'Buy', 'Price'],
      rows: [
        ...named.map((line) => row(plant.machines[line.machine]!.label, [line])),
        ...(rest.length > 0 ? [row(plural(rest.length, 'other type'), rest)] : []),
        row('Total', lines),
      ],
      hasTotal: true,
    };
  }
  const title = 'Duplicates to buy';
  return textFigure('Shopping list', [
    forCells.count > 0 ? block(title, forCells) : { ...paragraphs(['None.']), title },
    ...(forCapacity.count > 0 ? [block('For capacity, as in one shop', forCapacity)] : []),
  ]);
}

export function cellsFigure({ problem: { plant }, cells, cost }: Arrangement): Figure {
  const [named, rest] = splitAt(cells, MAX_ROWS);
  const names = named.map(({ parts }) => joinNames(labelsOf(plant.parts, parts)));
  const namesParts = names.every(({ length }) => length <= MAX_NAMES_LENGTH);
  const money = (amount: number) => formatMoney(plant, amount, 2);
  const row = (name: string, some: typeof cells, parts?: string) => [
    name,
    parts ?? formatCount(sum(some.map(({ parts }) => parts.length))),
    money(sum(some.map(({ cost }) => cost))),
  ];
  const rows = [
    ...named.map((cell, at) => row(cell.name, [cell], namesParts ? names[at] : undefined)),
    ...(rest.length > 0 ? [row(`${formatCount(rest.length)} more`, rest)] : []),
    // It also counts any shared machines, which belong to no cell.
    ['Layout', '', money(cost)],
  ];
  const title = plural(cells.length, 'cell');
  return textFigure('Cells', [{ title, columns: ['', 'Parts', 'Cost'], rows, hasTotal: true }]);
}

export function measuresFigure(measures: GroupingMeasures): Figure {
  const rows = [
    ['Operations, e', formatCount(measures.operations)],
    ['Exceptional, E', formatCount(measures.exceptional)],
    ['Voids, V', formatCount(measures.voids)],
    ...Object.values(formulasOf(measures)).map(({ name, value }) => [name, formatMeasure(value)]),
  ];
  return textFigure('Measures', [{ title: 'Measures', columns: [], rows }]);
}
