import { ascending, positionsIn } from '../../core/arrays';
import { capitalise, listOf, named, plural } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import { labelsOf, type Order } from '../../core/model/plant';
import { commonWord } from '../../core/model/sharedApart';
import { formatMoney } from '../../core/model/units';
import type { Step, Steps } from '../kit/figure';
import { machineLine } from '../ordering/lineScene';
import { matrixFigure } from './matrixFigure';
import type { MatrixScene, Place } from './scene';
import { layoutScene, orderScene } from './scenes';

function familiesScene({ problem: { plant }, cells }: Arrangement, order: Order): MatrixScene {
  const colours = new Map(cells.flatMap(({ parts, colour }) => parts.map((part) => [part, colour])));
  const scene = orderScene(plant, order, 'Families of parts');
  return {
    ...scene,
    columns: scene.columns.map((column, place) => ({ ...column, colour: colours.get(order.parts[place]!) })),
  };
}

/** The layout's rows, but with each copy still just below its original. */
export function dividedScene(arrangement: Arrangement, order: Order): MatrixScene {
  const { rows, columns, rowAxis } = layoutScene(arrangement, '');
  const rank = new Map(
    order.machines.map((machine, place) => [arrangement.problem.plant.machines[machine]!.id, place]),
  );
  // Shared machines need not be in `order`: their band comes last.
  const rankOf = (row: number) => (rows[row]!.isShared ? rank.size : rank.get(rows[row]!.id)!);
  const sorted = [...rows.keys()].sort((a, b) => rankOf(a) - rankOf(b));
  const place = positionsIn(sorted);
  return {
    title:
      arrangement.duplicateCount === rows.filter(({ copy }) => copy).length
        ? `${capitalise(commonWord(arrangement.problem.plant))} machines are duplicated`
        : 'Each family gets its own machines',
    rowAxis,
    rows: sorted.map((row) => rows[row]!),
    columns: columns.map((column) => ({ ...column, ones: column.ones.map((row) => place[row]!) })),
  };
}

/** The machine types that stand in more than one cell, whether or not a copy has to be bought. */
export const dividedMachines = ({ cells }: Arrangement): number[] =>
  cells
    .flatMap(({ machines, copies }) => machines.filter((_, place) => copies[place]!.copy === 1))
    .sort(ascending);

/** "the shared rows divide, and 2 duplicates cost 5." `line` is the word for a machine's line. */
export function divisionText(
  { problem: { plant }, cells, duplicateCount, duplicatePrice }: Arrangement,
  line: string,
) {
  const lead = `the ${commonWord(plant)} ${line}s divide`;
  if (duplicateCount === 0) return `${lead}, and the machines of one shop are enough for that.`;
  const bill = `${plural(duplicateCount, 'duplicate')} ${duplicateCount === 1 ? 'costs' : 'cost'} ${formatMoney(plant, duplicatePrice)}`;
  const newLines = cells.flatMap(({ copies }) => copies.filter(({ copy }) => copy > 0)).length;
  return newLines > duplicateCount
    ? `${lead}. One shop already has several of some machines, so only ${bill}.`
    : `${lead}, and ${bill}.`;
}

/** From a matrix in `order` to just short of the layout: families appear, gather, and shared rows divide. */
export function stepsTowardsLayout(arrangement: Arrangement, order: Order): Steps<Place> {
  const { problem, cells } = arrangement;
  const divided = dividedMachines(arrangement);
  if (divided.length === 0) return [];
  const { plant } = problem;
  const step = (sentence: string, scene: MatrixScene): Step<Place> => ({
    sentence,
    figure: matrixFigure(scene),
  });
  return [
    () => {
      const families = cells.map(
        ({ parts }) => `{${listOf(labelsOf(plant.parts, parts), 6).replace(' and ', ', ')}}`,
      );
      const list = cells.length <= 6 ? `: ${listOf(families)}` : '';
      return step(
        `Choose ${plural(cells.length, 'family', 'families')} of parts instead${list}.`,
        familiesScene(arrangement, order),
      );
    },
    () => {
      const scene = familiesScene(arrangement, { ...order, parts: cells.flatMap(({ parts }) => parts) });
      const rows = scene.rows.map((row, place) => ({
        ...row,
        isLit: divided.includes(order.machines[place]!),
      }));
      const sentence = `Put each family together: more than one of them needs ${named('machine', labelsOf(plant.machines, divided))}.`;
      return step(sentence, { ...scene, rows });
    },
    () =>
      step(
        `Give each family its own copy: ${divisionText(arrangement, machineLine(plant))}`,
        dividedScene(arrangement, order),
      ),
  ];
}
