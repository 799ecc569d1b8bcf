import { greatest } from 'd3';
import { clamp, positionsIn, range } from '../../core/arrays';
import { capitalise, formatCount } from '../../core/format';
import { layoutOfGrouping } from '../../core/grouping/bridge';
import { cornersOf } from '../../core/grouping/editGrouping';
import { formatMeasure } from '../../core/grouping/formulas';
import { membershipOf, orderOf } from '../../core/grouping/grouping';
import { measureGrouping, type GroupingMeasures } from '../../core/grouping/measures';
import { costLayout } from '../../core/model/cost';
import type { Plant } from '../../core/model/plant';
import type { Problem } from '../../core/model/problem';
import { setSharedApart, type MatrixPlant } from '../../core/model/sharedApart';
import { formatMoney } from '../../core/model/units';
import { countBonds } from '../../core/ordering/bondEnergy';
import { otherAxis, type Axis } from '../../core/roc/rankOrder';
import type { Figure, Frame, Table } from '../kit/figure';
import { hairline, shadedArea } from '../kit/paint';
import { inset, type Box, type Shape } from '../kit/shapes';
import { fitTexts } from '../kit/text';
import type { NamedGrouping } from './groupingFigure';
import { thumbnailLabels } from './thumbnailLabels';

export interface Compared extends NamedGrouping {
  readonly measures: GroupingMeasures;
  readonly bonds: number;
  /** Of the layout that removes its exceptions. */
  readonly cost: number;
}

export const compared = (problem: Problem, { grouping, madeBy }: NamedGrouping): Compared => ({
  grouping,
  madeBy,
  measures: measureGrouping(setSharedApart(problem.plant), grouping),
  bonds: countBonds(setSharedApart(problem.plant), orderOf(grouping)),
  cost: costLayout(problem, layoutOfGrouping(grouping)).cost,
});

const comparisonTable = (plant: Plant, entries: readonly Compared[]): Table => ({
  columns: [
    'Method',
    'Efficacy',
    'Cells',
    'Exceptional',
    'Voids',
    'Efficiency',
    'Utilisation',
    'Bonds',
    'Cost as a layout',
  ],
  rows: entries.map(({ madeBy, grouping, measures, bonds, cost }) => [
    madeBy,
    formatMeasure(measures.efficacy),
    ...[grouping.length, measures.exceptional, measures.voids].map(formatCount),
    ...[measures.efficiency, measures.utilisation].map(formatMeasure),
    formatCount(bonds),
    formatMoney(plant, cost, 2),
  ]),
});

/** In font sizes: smaller operations are painted as plain dots. */
const MIN_ROUND = 0.35;
const HEADING = 2.7;

function drawThumbnail(
  plant: MatrixPlant,
  { grouping, madeBy }: Compared,
  box: Box,
  rowAxis: Axis,
  frame: Frame,
) {
  const { theme } = frame;
  const [order, cellOf, corners] = [orderOf(grouping), membershipOf(grouping), cornersOf(grouping)];
  const columnAxis = otherAxis(rowAxis);
  const { sharedLines = [] } = plant;
  const lines = { machines: plant.machines.length + sharedLines.length, parts: plant.parts.length };
  const [stepX, stepY] = [box.width / lines[columnAxis], box.height / lines[rowAxis]];
  const at = (place: Record<Axis, number>) => ({
    x: box.x + place[columnAxis] * stepX,
    y: box.y + place[rowAxis] * stepY,
  });
  const shapes: Shape<never>[] = grouping.flatMap((cell, index) => {
    const area = {
      ...at(corners[index]!),
      width: cell[columnAxis].length * stepX,
      height: cell[rowAxis].length * stepY,
    };
    return shadedArea<never>(frame, `${madeBy} cell ${index}`, area, index, { strokeWidth: hairline(frame) });
  });
  if (sharedLines.length > 0) {
    const { x, y } = at({ machines: plant.machines.length, parts: 0 });
    const band = { x, y, width: box.x + box.width - x, height: box.y + box.height - y };
    const look = { strokeWidth: hairline(frame), dash: '3 2' };
    shapes.push(...shadedArea<never>(frame, `${madeBy} shared`, band, 'neutral', look));
  }
  const [width, height] = [stepX, stepY].map((step) => Math.max(hairline(frame) * 0.7, step * 0.7)) as [
    number,
    number,
  ];
  const isRound = Math.min(width, height) >= frame.fontSize * MIN_ROUND;
  const [inside, outside] = range(2).map(() => ({ xs: [] as number[], ys: [] as number[] }));
  const rowOf = positionsIn(order.machines);
  order.parts.forEach((part, column) => {
    const { id, needs } = plant.parts[part]!;
    const inBand = sharedLines.flatMap(({ users }, line) =>
      users.has(id) ? plant.machines.length + line : [],
    );
    for (const machine of [...needs, ...inBand]) {
      const { x, y } = at({ machines: (rowOf[machine] ?? machine) + 0.5, parts: column + 0.5 });
      const isInside = inBand.includes(machine) || cellOf.machines[machine] === cellOf.parts[part];
      const corner = { x: x - width / 2, y: y - height / 2 };
      if (isRound) {
        const look = isInside
          ? { fill: theme.mark }
          : { fill: theme.bad.fill, radius: Math.min(width, height) / 2 };
        shapes.push({ type: 'rect', key: `${madeBy} ${machine}:${part}`, ...corner, width, height, ...look });
        continue;
      }
      (isInside ? inside : outside)!.xs.push(corner.x);
      (isInside ? inside : outside)!.ys.push(corner.y);
    }
  });
  if (isRound) return shapes;
  const dots = { type: 'dots', width, height } as const;
  return shapes.concat(
    { ...dots, key: `${madeBy} inside`, ...inside!, fill: theme.mark },
    { ...dots, key: `${madeBy} outside`, ...outside!, fill: theme.bad.fill },
  );
}

/** The number of columns of panes that makes the thumbnails largest. */
function panesIn(frame: Frame, count: number, aspect: number, margin = { left: 0, top: 0 }) {
  const { fontSize } = frame;
  const plans = range(count).map((fewer) => {
    const across = fewer + 1;
    const [width, height] = [frame.width / across, frame.height / Math.ceil(count / across)];
    const [roomX, roomY] = [
      Math.max(1, width - fontSize - margin.left),
      Math.max(1, height - fontSize * (HEADING + 0.6) - margin.top),
    ];
    const size = { width: Math.min(roomX, roomY * aspect), height: Math.min(roomY, roomX / aspect) };
    return { across, width, height, size, margin, fits: width >= fontSize * 10 || across === 1 };
  });
  return greatest(
    plans.filter(({ fits }) => fits),
    ({ size }) => size.width,
  )!;
}

/** Every method's grouping in small. A pane's value is its place among the entries. */
export function comparisonFigure(plant: Plant, entries: readonly Compared[], rowAxis: Axis): Figure<number> {
  const aspect = clamp(plant[otherAxis(rowAxis)].length / plant[rowAxis].length, 0.5, 4);
  const best = Math.max(...entries.map(({ measures }) => measures.efficacy));
  return {
    kind: 'comparison',
    title: 'The methods compared',
    legend: [{ label: 'Exceptional operation', symbol: 'dot', colour: 'bad' }],
    draw(frame) {
      const { theme, fontSize } = frame;
      if (entries.length === 0) return { shapes: [] };
      const labels = thumbnailLabels(plant, rowAxis, frame);
      const labelled = panesIn(frame, entries.length, aspect, labels.margin);
      const hasLabels = labels.fitIn(labelled.size);
      const { across, width, height, size, margin } = hasLabels
        ? labelled
        : panesIn(frame, entries.length, aspect);
      const names = entries.map(({ madeBy }) => capitalise(madeBy.split(', ').at(-1)!));
      const textSize = fitTexts(names, width - fontSize / 2, fontSize * 0.9, 0).size;
      const shapes = entries.flatMap((entry, index): Shape<number>[] => {
        const { madeBy, measures } = entry;
        const x = frame.x + ((index % across) + 0.5) * width;
        const spare = Math.max(0, height - size.height - margin.top - fontSize * (HEADING + 0.6));
        const y = frame.y + Math.floor(index / across) * height + spare / 2;
        const box = {
          x: x - (size.width - margin.left) / 2,
          y: y + fontSize * HEADING + margin.top,
          ...size,
        };
        const text = { type: 'text', x, size: textSize, anchor: 'middle' } as const;
        const isBest = measures.efficacy === best;
        return [
          { ...text, key: `${madeBy} name`, y: y + fontSize * 0.6, text: names[index]!, fill: theme.ink },
          {
            ...text,
            key: `${madeBy} efficacy`,
            y: y + fontSize * 1.8,
            bold: isBest,
            text: `Efficacy ${formatMeasure(measures.efficacy)}`,
            fill: isBest ? theme.accent.ink : theme.muted,
          },
          {
            type: 'rect',
            key: madeBy,
            ...inset(box, -1),
            stroke: theme.line,
            strokeWidth: hairline(frame),
            value: index,
          },
          ...drawThumbnail(plant, entry, box, rowAxis, frame),
          ...(hasLabels ? labels.draw(madeBy, orderOf(entry.grouping), box) : []),
        ];
      });
      return { shapes };
    },
    table: () => comparisonTable(plant, entries),
  };
}
