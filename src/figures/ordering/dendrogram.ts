import { scaleLinear, type ScaleLinear } from 'd3';
import { clamp, positionsIn } from '../../core/arrays';
import { formatNumber } from '../../core/format';
import { membershipOf } from '../../core/grouping/grouping';
import { withoutIdleGroups } from '../../core/ordering/cutDendrogram';
import { groupsAfter, mergesAbove, type Dendrogram } from '../../core/ordering/similarity';
import type { GroupingHit } from '../grouping/groupingFigure';
import type { Figure, Frame } from '../kit/figure';
import { guideStroke, hairline } from '../kit/paint';
import { contains, inset, round, type Box, type Shape } from '../kit/shapes';
import { swatchOf } from '../kit/theme';
import { AXIS_TITLE_ROOM } from '../matrix/fit';
import type { Band, Grid } from '../matrix/grid';
import { layOutMatrix } from '../matrix/layOutMatrix';
import type { MatrixScene } from '../matrix/scene';
import { withSharedBand } from '../matrix/sharedBand';

export interface Tree {
  readonly dendrogram: Dendrogram;
  /** How many merges are drawn. Without a cut, the last of them stands out. */
  readonly done: number;
  readonly cut?: number;
}

// In font sizes.
const MAX_DEPTH = 19;
const CUT_NAME_ROOM = 6;
const END_ROOM = 1.2;

/** Where the tree stands: right of machines that are rows, or below machines that are columns. */
interface TreeArea {
  readonly box: Box;
  readonly isBelow: boolean;
  /** Similarity falls from 1 at the leaves to 0 away from the matrix. */
  readonly depth: ScaleLinear<number, number>;
  readonly machines: Band;
  /** Where the machines start and end on the page. */
  readonly span: readonly [number, number];
}

function treeArea(
  { area, rows, columns }: Grid,
  isBelow: boolean,
  room: number,
  { fontSize }: Frame,
): TreeArea {
  const start = (isBelow ? area.y + area.height : area.x + area.width) + fontSize;
  const length = room - fontSize * (1 + END_ROOM);
  return {
    box: isBelow ? { ...area, y: start, height: length } : { ...area, x: start, width: length },
    isBelow,
    depth: scaleLinear([1, 0], [start, start + length]).clamp(true),
    machines: isBelow ? columns : rows,
    span: isBelow ? [area.x, area.x + area.width] : [area.y, area.y + area.height],
  };
}

/** A line across the tree at one similarity, and `beyond` past its last machine. */
function levelLine({ isBelow, depth, span: [start, end] }: TreeArea, similarity: number, beyond = 0) {
  const at = depth(similarity);
  return isBelow
    ? { x1: start, x2: end + beyond, y1: at, y2: at }
    : { x1: at, x2: at, y1: start, y2: end + beyond };
}

function drawScale(place: TreeArea, { columns, gap }: Grid, frame: Frame): Shape<never>[] {
  const { theme, fontSize } = frame;
  const { box, isBelow, depth } = place;
  const text = { type: 'text', size: fontSize * 0.9, anchor: 'middle', fill: theme.muted } as const;
  const ticks =
    depth(0) - depth(1) > fontSize * (isBelow ? 7 : 13) ? [1, 0.8, 0.6, 0.4, 0.2, 0] : [1, 0.5, 0];
  const rule = { stroke: theme.line, strokeWidth: hairline(frame) };
  const titleRoom = Math.min(columns.labelRoom, fontSize * 1.45) + gap + fontSize * (AXIS_TITLE_ROOM - 0.6);
  const title = isBelow
    ? { x: box.x - gap - fontSize * 2.3, y: depth(0.5), angle: -90 }
    : { x: depth(0.5), y: box.y - titleRoom };
  const tickAt = (tick: number) =>
    isBelow
      ? ({ x: box.x - gap, y: depth(tick), anchor: 'end' } as const)
      : { x: depth(tick), y: box.y - gap - fontSize * 0.3 };
  return [
    { ...text, key: 'similarity', text: 'Similarity', ...title },
    ...ticks.flatMap((tick): Shape<never>[] => [
      { type: 'line', key: `level ${tick}`, ...levelLine(place, tick), ...rule },
      { ...text, key: `tick ${tick}`, text: String(tick), ...tickAt(tick) },
    ]),
  ];
}

function drawBranches(
  { dendrogram, done, cut }: Tree,
  { isBelow, depth, machines, span }: TreeArea,
  frame: Frame,
): Shape<never>[] {
  const { theme } = frame;
  const kept = cut === undefined ? 0 : mergesAbove(dendrogram, cut);
  const cellOf = membershipOf(
    withoutIdleGroups(dendrogram, groupsAfter(dendrogram, kept)).map((machines) => ({ machines, parts: [] })),
  ).machines;
  // A group is known by its first machine, and its tip is where its branch ends so far.
  const tips = positionsIn(dendrogram.leaves).map((leaf) => ({
    depth: depth(1),
    along: machines.at(leaf + 0.5),
  }));
  const inView = (along: number) => clamp(along, ...span);
  const weight = hairline(frame) * (machines.step > frame.fontSize ? 2 : 1.1);
  return dendrogram.merges.slice(0, done).map(({ first, second, similarity }, index) => {
    const [a, b, end] = [tips[first[0]!]!, tips[second[0]!]!, depth(similarity)];
    tips[first[0]!] = { depth: end, along: (a.along + b.along) / 2 };
    const start = (tip: typeof a) => round(inView(tip.along) === tip.along ? tip.depth : end);
    const [from, to] = [round(inView(a.along)), round(inView(b.along))];
    const d = isBelow
      ? `M${from} ${start(a)}V${round(end)}H${to}V${start(b)}`
      : `M${start(a)} ${from}H${round(end)}V${to}H${start(b)}`;
    let stroke: string = index === done - 1 ? theme.accent.fill : theme.mark;
    if (cut !== undefined) stroke = index < kept ? swatchOf(theme, cellOf[first[0]!]!).fill : theme.edge;
    const isStrong = cut === undefined ? index === done - 1 : index < kept;
    return { type: 'path', key: `merge ${index}`, d, stroke, strokeWidth: weight * (isStrong ? 1.4 : 0.8) };
  });
}

function drawCut(cut: number, place: TreeArea, frame: Frame): Shape<never>[] {
  const { theme, fontSize } = frame;
  const look = { ...guideStroke(frame, 'accent'), strokeWidth: hairline(frame) * 2 };
  const { x2: x, y2: y } = levelLine(place, cut, fontSize * 0.8);
  const isLeft = !place.isBelow && cut < 0.5;
  return [
    { type: 'line', key: 'cut', ...levelLine(place, cut, fontSize * 0.4), ...look },
    { type: 'circle', key: 'cut knob', x, y, radius: fontSize * 0.45, fill: theme.accent.fill },
    {
      type: 'text',
      key: 'cut name',
      text: `Cut ${formatNumber(cut)}`,
      size: fontSize * 0.9,
      bold: true,
      x: x + fontSize * (isLeft ? -0.8 : 0.8),
      y,
      anchor: isLeft ? 'end' : 'start',
      fill: theme.accent.ink,
    },
  ];
}

/** Adds the dendrogram to a figure of `scene`, whose machines must be in the order of its leaves. */
export function withDendrogram(
  figure: Figure<GroupingHit>,
  scene: MatrixScene,
  tree: Tree,
): Figure<GroupingHit> {
  const isBelow = scene.isTransposed ?? false;
  return {
    ...figure,
    draw(frame) {
      const { fontSize } = frame;
      const room = Math.min((isBelow ? frame.height : frame.width) * 0.33, fontSize * MAX_DEPTH);
      const rest = isBelow
        ? { ...frame, ...inset(frame, 0, fontSize * CUT_NAME_ROOM, room, fontSize) }
        : { ...frame, width: frame.width - room };
      const [drawing, grid] = [figure.draw(rest), layOutMatrix(withSharedBand(scene), rest)];
      const place = treeArea(grid, isBelow, room, frame);
      const [near, side, far] = [-fontSize * 0.3, -fontSize * 2, -fontSize];
      const reach = isBelow
        ? inset(place.box, near, side, far, side)
        : inset(place.box, side, far, side, near);
      return {
        ...drawing,
        shapes: [
          ...drawing.shapes,
          ...drawScale(place, grid, frame),
          ...drawBranches(tree, place, frame),
          ...(tree.cut === undefined ? [] : drawCut(tree.cut, place, frame)),
        ],
        probe(point) {
          const value = { row: -1, column: -1, similarity: place.depth.invert(isBelow ? point.y : point.x) };
          if (tree.cut === undefined) return drawing.probe?.(point);
          if (contains(reach, point)) return { value: { ...value, handle: 'cut' } };
          return { ...drawing.probe?.(point), value };
        },
      };
    },
  };
}
