import { positionsIn } from '../../core/arrays';
import { formatNumber, listOf, named, plural } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import { labelsOf, type Order } from '../../core/model/plant';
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
  const sorted = rows.map((_, row) => row).sort((a, b) => rank.get(rows[a]!.id)! - rank.get(rows[b]!.id)!);
  const place = positionsIn(sorted);
  return {
    title: 'Shared machines are duplicated',
    rowAxis,
    rows: sorted.map((row) => rows[row]!),
    columns: columns.map((column) => ({ ...column, ones: column.ones.map((row) => place[row]!) })),
  };
}

/** From a matrix in `order` to just short of the layout: families appear, gather, and shared rows divide. */
export function stepsTowardsLayout(arrangement: Arrangement, order: Order): Steps<Place> {
  const { problem, cells, duplicates, duplicateCount, duplicatePrice } = arrangement;
  if (duplicateCount === 0) return [];
  const { plant } = problem;
  const step = (sentence: string, scene: MatrixScene): Step<Place> => ({
    sentence,
    figure: matrixFigure(scene),
  });
  const shared = duplicates.map(({ machine }) => machine);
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
        isLit: shared.includes(order.machines[place]!),
      }));
      const sentence = `Put each family together: more than one of them needs ${named('machine', labelsOf(plant.machines, shared))}.`;
      return step(sentence, { ...scene, rows });
    },
    () =>
      step(
        `Give each family its own copy: the shared ${machineLine(plant)}s divide, and ${plural(duplicateCount, 'duplicate')} ${duplicateCount === 1 ? 'costs' : 'cost'} ${formatNumber(duplicatePrice)}.`,
        dividedScene(arrangement, order),
      ),
  ];
}
