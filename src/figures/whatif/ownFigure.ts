import { clamp } from '../../core/arrays';
import type { Arrangement } from '../../core/model/arrange';
import type { Plant } from '../../core/model/plant';
import type { Family } from '../../core/model/problem';
import { formatMoney, formatMoneyChange } from '../../core/model/units';
import type { PricedMove } from '../../core/whatif/moves';
import type { Figure, Frame } from '../kit/figure';
import { guideStroke, hairline } from '../kit/paint';
import { contains, inset, overlaps, type Box, type Point, type Shape } from '../kit/shapes';
import { textWidth } from '../kit/text';
import { swatchOf } from '../kit/theme';
import type { Grid } from '../matrix/grid';
import { matrixFigure } from '../matrix/matrixFigure';
import type { MatrixScene, Place } from '../matrix/scene';
import { BREACH_MARK, markedScene } from './markedScene';

/** A place to drop on, and what can be picked up there. One past the last cell is a new one. */
export interface Spot {
  readonly cell: number;
  readonly picked?: Family;
}

/** Parts that have been picked up, with the price of every cell and then of a new one. */
export interface Lifted {
  readonly parts: Family;
  readonly from: number;
  readonly moves: readonly PricedMove[];
  readonly over?: number;
}

/** In font sizes: the strip below the matrix that takes parts for a new cell. */
const STRIP = 2.6;

export const priceTag = (plant: Plant, { change, breaksLimit }: PricedMove): string =>
  (change === 0 ? '±0' : formatMoneyChange(plant, change)) + (breaksLimit ? ` ${BREACH_MARK}` : '');

/** A part that is alone already has a cell of its own. */
export const isTarget = (
  { cells }: Arrangement,
  { parts, from }: Pick<Lifted, 'parts' | 'from'>,
  cell: number,
): boolean => cell !== from && (cell < cells.length || parts.length < cells[from]!.parts.length);

function drawTag(frame: Frame, key: string, text: string, move: PricedMove, middle: Point, isOver: boolean) {
  const size = frame.fontSize;
  const [width, height] = [textWidth(text, size, true) + size, size * 1.6];
  const { fill, ink } = swatchOf(
    frame.theme,
    move.breaksLimit || move.change > 0 ? 'bad' : move.change < 0 ? 'good' : 'neutral',
  );
  const box = { x: middle.x - width / 2, y: middle.y - height / 2, width, height };
  const shapes: Shape<never>[] = [
    {
      type: 'rect',
      key,
      ...box,
      radius: height / 2,
      fill: isOver ? ink : frame.theme.paper,
      stroke: fill,
      strokeWidth: hairline(frame) * 1.5,
    },
    {
      type: 'text',
      key,
      ...middle,
      text,
      size,
      bold: true,
      anchor: 'middle',
      fill: isOver ? frame.theme.paper : ink,
    },
  ];
  return { box, shapes };
}

/** Where tags would collide, the one pointed at and then the cheapest are shown. */
function drawTargets(arrangement: Arrangement, scene: MatrixScene, lifted: Lifted, grid: Grid, frame: Frame) {
  const { area } = grid;
  const rank = ({ to, change }: PricedMove) => (to === lifted.over ? -Infinity : change);
  const tags: ReturnType<typeof drawTag>[] = [];
  const shapes: Shape<never>[] = [];
  for (const move of lifted.moves.toSorted((a, b) => rank(a) - rank(b))) {
    if (!isTarget(arrangement, lifted, move.to)) continue;
    const isOver = move.to === lifted.over;
    const outline = { stroke: frame.theme.ink, strokeWidth: hairline(frame) * 3 };
    const cell = scene.boxes![move.to];
    const box = cell ? grid.boxOf(cell.area) : stripBelow(frame);
    if (cell && !overlaps(inset(box, -1), area)) continue;
    if (!cell)
      shapes.push({
        type: 'rect',
        key: 'new cell',
        ...box,
        radius: frame.fontSize / 2,
        fill: frame.theme.surface,
        ...guideStroke(frame),
      });
    if (isOver)
      shapes.push({
        type: 'rect',
        key: `over ${move.to}`,
        ...box,
        ...outline,
        radius: cell ? 0 : frame.fontSize / 2,
        clipped: !!cell,
      });
    const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    const text = (cell ? '' : 'New cell ') + priceTag(arrangement.problem.plant, move);
    // Clear of the cells' names beside the matrix.
    const reach = Math.min(area.width, textWidth(text, frame.fontSize, true) + frame.fontSize) / 2;
    const inView = {
      x: clamp(middle.x, area.x + reach, area.x + area.width - reach),
      y: clamp(middle.y, area.y, area.y + area.height),
    };
    const tag = drawTag(frame, `tag ${move.to}`, text, move, cell ? inView : middle, isOver);
    if (!tags.some((other) => overlaps(other.box, tag.box))) tags.push(tag);
  }
  return [...shapes, ...tags.flatMap((tag) => tag.shapes)];
}

/** `frame` is the matrix's own, which ends above the strip. */
function stripBelow({ x, y, width, height, fontSize }: Frame): Box {
  const length = Math.min(width, fontSize * 26);
  return {
    x: x + (width - length) / 2,
    y: y + height + fontSize * 0.3,
    width: length,
    height: fontSize * (STRIP - 0.3),
  };
}

/** A layout whose parts are picked up by their label or their column, and whole cells by their name. */
export function ownFigure(arrangement: Arrangement, lifted?: Lifted): Figure<Spot> {
  const { cells, cost } = arrangement;
  const scene = markedScene(arrangement, `Your layout: ${formatMoney(arrangement.problem.plant, cost)}`);
  const boxes = scene.boxes!;
  const columns = cells.flatMap(({ parts }, cell) => parts.map((part) => ({ cell, part })));
  const picked = new Set(lifted?.parts);
  const matrix = matrixFigure({
    ...scene,
    columns: scene.columns.map((column, index) => ({ ...column, isLit: picked.has(columns[index]!.part) })),
    decorate: lifted
      ? (grid, frame) => [
          ...(scene.decorate?.(grid, frame) ?? []),
          ...drawTargets(arrangement, scene, lifted, grid, frame),
        ]
      : scene.decorate,
  });
  const cellAtRow = (row: number) =>
    boxes.findIndex(({ area }) => row >= area.row && row < area.row + area.rows);
  const cellNamed = new Map(boxes.map(({ target }, cell) => [target, cell]));

  function spotAt({ row, column }: Place): Spot | undefined {
    const rowCell = cellAtRow(row);
    if (!columns[column]) return rowCell < 0 ? undefined : { cell: rowCell };
    const { cell, part } = columns[column];
    // The empty squares are left for panning, and for scrolling by touch.
    return { cell, picked: row < 0 || rowCell === cell ? [part] : undefined };
  }

  return {
    ...matrix,
    draw(outer) {
      const frame = { ...outer, ...inset(outer, 0, 0, outer.fontSize * STRIP) };
      const drawing = matrix.draw(frame);
      return {
        ...drawing,
        shapes: drawing.shapes.map((shape) => {
          const cell = shape.target && cellNamed.get(shape.target);
          return { ...shape, value: cell === undefined ? undefined : { cell, picked: cells[cell]!.parts } };
        }),
        probe(point) {
          if (lifted && contains(stripBelow(frame), point)) return { value: { cell: cells.length } };
          const probe = drawing.probe?.(point);
          return (
            probe?.value && {
              ...probe,
              ...(lifted && { tip: undefined, target: undefined }),
              value: spotAt(probe.value),
            }
          );
        },
        locate: ({ picked }) =>
          drawing.locate?.({ row: -1, column: columns.findIndex(({ part }) => part === picked?.[0]) }),
      };
    },
  };
}
