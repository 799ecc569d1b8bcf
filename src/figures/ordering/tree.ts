import { scaleLinear } from 'd3';
import { clamp, positionsIn } from '../../core/arrays';
import { formatNumber } from '../../core/format';
import { membershipOf } from '../../core/grouping/grouping';
import { withoutIdleGroups } from '../../core/ordering/cutDendrogram';
import { groupsAfter, mergesAbove, type Dendrogram } from '../../core/ordering/similarity';
import type { Spot } from '../grouping/groupingFigure';
import type { Figure, Frame } from '../kit/figure';
import { guideStroke, hairline } from '../kit/paint';
import { contains, inset, round, type Box, type Shape } from '../kit/shapes';
import { swatchOf } from '../kit/theme';
import { AXIS_TITLE_ROOM } from '../matrix/fit';
import type { Grid } from '../matrix/grid';
import { layOutMatrix } from '../matrix/layOutMatrix';
import type { MatrixScene } from '../matrix/scene';

export interface Tree {
  readonly dendrogram: Dendrogram;
  /** How many merges are drawn. Without a cut, the last of them stands out. */
  readonly done: number;
  readonly cut?: number;
}

// In font sizes.
const WIDEST = 19;
const END_ROOM = 1.2;

/** Similarity falls from 1 at the leaves to 0 on the right. */
const scaleIn = ({ x, width }: Box) => scaleLinear([1, 0], [x, x + width]).clamp(true);

function drawScale(box: Box, { columns, gap }: Grid, frame: Frame): Shape<never>[] {
  const { theme, fontSize } = frame;
  const x = scaleIn(box);
  const text = { type: 'text', size: fontSize * 0.9, anchor: 'middle', fill: theme.muted } as const;
  const ticks = box.width > fontSize * 13 ? [1, 0.8, 0.6, 0.4, 0.2, 0] : [1, 0.5, 0];
  const rule = { y1: box.y, y2: box.y + box.height, stroke: theme.line, strokeWidth: hairline(frame) };
  const titleY =
    box.y - Math.min(columns.labelRoom, fontSize * 1.45) - gap - fontSize * (AXIS_TITLE_ROOM - 0.6);
  return [
    { ...text, key: 'similarity', text: 'Similarity', x: x(0.5), y: titleY },
    ...ticks.flatMap((tick): Shape<never>[] => [
      { type: 'line', key: `level ${tick}`, x1: x(tick), x2: x(tick), ...rule },
      { ...text, key: `tick ${tick}`, text: String(tick), x: x(tick), y: box.y - gap - fontSize * 0.3 },
    ]),
  ];
}

function drawBranches(
  { dendrogram, done, cut }: Tree,
  box: Box,
  { rows }: Grid,
  frame: Frame,
): Shape<never>[] {
  const { theme } = frame;
  const x = scaleIn(box);
  const kept = cut === undefined ? 0 : mergesAbove(dendrogram, cut);
  const cellOf = membershipOf(
    withoutIdleGroups(dendrogram, groupsAfter(dendrogram, kept)).map((machines) => ({ machines, parts: [] })),
  ).machines;
  // A group is known by its first machine, and its tip is where its branch ends so far.
  const tips = positionsIn(dendrogram.leaves).map((row) => ({ x: box.x, y: rows.at(row + 0.5) }));
  const inView = (y: number) => clamp(y, box.y, box.y + box.height);
  const weight = hairline(frame) * (rows.step > frame.fontSize ? 2 : 1.1);
  return dendrogram.merges.slice(0, done).map(({ first, second, similarity }, index) => {
    const [top, bottom, end] = [tips[first[0]!]!, tips[second[0]!]!, x(similarity)];
    tips[first[0]!] = { x: end, y: (top.y + bottom.y) / 2 };
    const start = (tip: typeof top) => round(inView(tip.y) === tip.y ? tip.x : end);
    const d = `M${start(top)} ${round(inView(top.y))}H${round(end)}V${round(inView(bottom.y))}H${start(bottom)}`;
    let stroke: string = index === done - 1 ? theme.accent.fill : theme.mark;
    if (cut !== undefined) stroke = index < kept ? swatchOf(theme, cellOf[first[0]!]!).fill : theme.edge;
    const isStrong = cut === undefined ? index === done - 1 : index < kept;
    return { type: 'path', key: `merge ${index}`, d, stroke, strokeWidth: weight * (isStrong ? 1.4 : 0.8) };
  });
}

function drawCut(cut: number, box: Box, frame: Frame): Shape<never>[] {
  const { theme, fontSize } = frame;
  const [x, y] = [scaleIn(box)(cut), box.y + box.height];
  const look = { ...guideStroke(frame, 'accent'), strokeWidth: hairline(frame) * 2 };
  const isLeft = cut < 0.5;
  return [
    { type: 'line', key: 'cut', x1: x, x2: x, y1: box.y, y2: y + fontSize * 0.4, ...look },
    {
      type: 'circle',
      key: 'cut knob',
      x,
      y: y + fontSize * 0.8,
      radius: fontSize * 0.45,
      fill: theme.accent.fill,
    },
    {
      type: 'text',
      key: 'cut name',
      text: `Cut ${formatNumber(cut)}`,
      size: fontSize * 0.9,
      bold: true,
      x: x + fontSize * (isLeft ? -0.8 : 0.8),
      y: y + fontSize * 0.8,
      anchor: isLeft ? 'end' : 'start',
      fill: theme.accent.ink,
    },
  ];
}

/** Adds the dendrogram on the right of a figure of `scene`, whose rows must be the machines in the order of its leaves. */
export function withTree(figure: Figure<Spot>, scene: MatrixScene, tree: Tree): Figure<Spot> {
  return {
    ...figure,
    draw(frame) {
      const { fontSize } = frame;
      const width = Math.min(frame.width * 0.33, fontSize * WIDEST);
      const left = { ...frame, width: frame.width - width };
      const [drawing, grid] = [figure.draw(left), layOutMatrix(scene, left)];
      const { area } = grid;
      const box = { ...area, x: area.x + area.width + fontSize, width: width - fontSize * (1 + END_ROOM) };
      const reach = inset(box, -fontSize * 2, -fontSize, -fontSize * 2, -fontSize * 0.3);
      return {
        ...drawing,
        shapes: [
          ...drawing.shapes,
          ...drawScale(box, grid, frame),
          ...drawBranches(tree, box, grid, frame),
          ...(tree.cut === undefined ? [] : drawCut(tree.cut, box, frame)),
        ],
        probe(point) {
          const value = { row: -1, column: -1, similarity: scaleIn(box).invert(point.x) };
          if (tree.cut === undefined) return drawing.probe?.(point);
          if (contains(reach, point)) return { value: { ...value, grip: 'cut' } };
          return { ...drawing.probe?.(point), value };
        },
      };
    },
  };
}
