import { interpolateRgb } from 'd3';
import { range } from '../../core/arrays';
import { formatNumber, plural } from '../../core/format';
import { labelsOf, type Plant } from '../../core/model/plant';
import { jaccard, jaccardTerms, type Dendrogram } from '../../core/ordering/similarity';
import type { Figure, Frame } from '../kit/figure';
import { hairline } from '../kit/paint';
import type { Shape } from '../kit/shapes';
import type { Grid } from '../matrix/grid';
import { layOutMatrix } from '../matrix/layOutMatrix';
import { matrixFigure } from '../matrix/matrixFigure';
import type { MatrixScene, Place } from '../matrix/scene';
import type { Area } from '../../core/roc/findCells';

const SHADES = 8;
/** Light enough for the number on it to be read. */
const MAX_SHADE = 0.42;
const MAX_ANIMATED = 900;
/** In font sizes: the narrowest square that holds a number. */
const MIN_NUMBERED = 1.65;

export const formatSimilarity = (similarity: number): string => formatNumber(similarity, 2);

export interface JaccardTable {
  readonly plant: Plant;
  readonly common: Dendrogram['common'];
  /** The machines, down and across alike. */
  readonly order: readonly number[];
  readonly title: string;
  /** The entries that the step is about. */
  readonly marked?: Area;
  /** Groups of machines, as squares on the diagonal. */
  readonly groups?: readonly Area[];
}

export function jaccardScene({ plant, order, title, marked }: JaccardTable): MatrixScene {
  const lines = order.map((machine) => plant.machines[machine]!).map(({ id, label }) => ({ id, label }));
  const within = (place: number, start = 0, length = 0) => place >= start && place < start + length;
  return {
    title,
    rows: lines.map((line, row) =>
      within(row, marked?.row, marked?.rows) ? { ...line, colour: 'accent' } : line,
    ),
    columns: lines.map((line, column) => ({
      ...line,
      ones: [],
      colour: within(column, marked?.column, marked?.columns) ? 'accent' : undefined,
    })),
    isMachinesOnly: true,
    columnNotes: { reserve: '0' },
  };
}

function drawEntries({ common, order }: JaccardTable, { rows, columns }: Grid, { theme, fontSize }: Frame) {
  const [width, height] = [columns.step, rows.step];
  const depthOf = (similarity: number) => Math.ceil(similarity * SHADES) / SHADES;
  const isNumbered = width >= fontSize * MIN_NUMBERED && height >= fontSize;
  const shade = (depth: number) =>
    interpolateRgb(theme.paper, theme.accent.fill)(depth * (isNumbered ? MAX_SHADE : 1));
  const isMany = (rows.end - rows.first) * (columns.end - columns.first) > MAX_ANIMATED && !isNumbered;
  const dots = range(SHADES + 1).map(() => ({ xs: [] as number[], ys: [] as number[] }));
  const [squares, numbers]: [Shape<never>[], Shape<never>[]] = [[], []];
  for (let row = rows.first; row < rows.end; row++)
    for (let column = columns.first; column < columns.end; column++) {
      if (row === column) continue;
      const similarity = jaccard(common, order[row]!, order[column]!);
      const [x, y, key] = [columns.at(column), rows.at(row), `${order[row]} and ${order[column]}`];
      if (similarity > 0 && isMany) {
        const { xs, ys } = dots[depthOf(similarity) * SHADES]!;
        xs.push(x);
        ys.push(y);
      } else if (similarity > 0)
        squares.push({
          type: 'rect',
          key,
          x,
          y,
          width,
          height,
          fill: shade(depthOf(similarity)),
          clipped: true,
        });
      if (!isNumbered) continue;
      numbers.push({
        type: 'text',
        key,
        x: x + width / 2,
        y: y + height / 2,
        anchor: 'middle',
        clipped: true,
        text: similarity > 0 && similarity < 1 ? similarity.toFixed(2) : String(similarity),
        size: Math.min(width * 0.39, fontSize * 1.2),
        fill: similarity > 0 ? theme.ink : theme.muted,
      });
    }
  const painted = dots.flatMap((places, depth): Shape<never>[] =>
    places.xs.length > 0
      ? [
          {
            type: 'dots',
            key: `shade ${depth}`,
            ...places,
            width,
            height,
            fill: shade(depth / SHADES),
            clipped: true,
          },
        ]
      : [],
  );
  return { under: [...squares, ...painted], numbers, isNumbered };
}

function drawOutlines({ groups = [], marked }: JaccardTable, grid: Grid, frame: Frame): Shape<never>[] {
  const outline = (key: string, area: Area, stroke: string, weight: number): Shape<never> => ({
    type: 'rect',
    key,
    ...grid.boxOf(area),
    stroke,
    strokeWidth: hairline(frame) * weight,
    clipped: true,
  });
  return [
    ...groups.map((area) => outline(`group ${area.row}`, area, frame.theme.mark, 1.5)),
    ...(marked ? [outline('marked', marked, frame.theme.accent.fill, 3)] : []),
  ];
}

/** The similarity of every two machines, as a shaded table. */
export function jaccardFigure(table: JaccardTable): Figure<Place> {
  const { plant, common, order, title } = table;
  const scene = jaccardScene(table);
  const labels = labelsOf(plant.machines, order);

  function explain({ row, column }: Place): string | undefined {
    if (row === column || order[row] === undefined || order[column] === undefined) return undefined;
    const [both, either] = jaccardTerms(common, order[row], order[column]);
    const similarity = formatSimilarity(jaccard(common, order[row], order[column]));
    return `Machines ${labels[row]} and ${labels[column]}\n${plural(both, 'part')} on both / ${either} on either = ${similarity}`;
  }

  return {
    kind: 'similarity',
    title,
    draw(frame) {
      const [drawing, grid] = [matrixFigure(scene).draw(frame), layOutMatrix(scene, frame)];
      const { under, numbers, isNumbered } = drawEntries(table, grid, frame);
      return {
        shapes: [...under, ...drawing.shapes, ...numbers, ...drawOutlines(table, grid, frame)],
        zoom: drawing.zoom,
        leftOut: isNumbered ? drawing.leftOut : 'the numbers in the table',
        highlight: ({ machines }) => drawing.highlight!({ machines, parts: machines }),
        probe(point) {
          const found = drawing.probe!(point);
          const machines = [...(found?.target?.machines ?? []), ...(found?.target?.parts ?? [])];
          return found && { tip: explain(found.value!), target: { machines } };
        },
      };
    },
    table: () => ({
      columns: ['Machine', ...labels],
      rows: order.map((a, row) => [
        labels[row]!,
        ...order.map((b) => (a === b ? '' : formatNumber(jaccard(common, a, b)))),
      ]),
    }),
  };
}
