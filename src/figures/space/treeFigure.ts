import { mean, sum } from 'd3';
import { sameCost, type CostedLayout } from '../../core/model/cost';
import { explainTotal } from '../../core/model/explain';
import type { Problem } from '../../core/model/problem';
import { formatMoney } from '../../core/model/units';
import type { Figure, Frame } from '../kit/figure';
import { keyList } from '../kit/names';
import { hairline } from '../kit/paint';
import { inset, round, type Box, type Shape } from '../kit/shapes';
import { textWidth, widest } from '../kit/text';
import { magnified } from './magnified';
import { drawMiniMatrix, miniHeight } from './miniMatrix';

interface TreeNode {
  readonly text: string;
  /** Its place in the level above. */
  readonly parent: number;
}

export interface Tree {
  readonly title: string;
  readonly problem: Problem;
  /** The partitions of the first part, the first two parts, and so on. */
  readonly levels: readonly (readonly TreeNode[])[];
  readonly leaves: readonly CostedLayout[];
  readonly levelsShown: number;
  readonly isCosted: boolean;
  /** The parts' labels, where numbers stand in for them. */
  readonly names?: readonly string[];
  /** From 1. */
  readonly chosen?: number;
}

/** In font sizes. Leaves that would be narrower hang in a column under their parent. */
const LEAF_WIDTH = 4.2;

const maxMachinesOf = ({ leaves }: Tree) =>
  Math.max(...leaves.map(({ cells }) => sum(cells, ({ machines }) => machines.length)));

function layOut(tree: Tree, frame: Frame, hangs: boolean): { boxes: Box[][]; size: number } {
  const { levels } = tree;
  const leaves = levels.at(-1)!;
  const columns = hangs ? levels.at(-2)!.length : leaves.length;
  const column = Math.min(frame.width / columns, frame.height * 0.3);
  const size = Math.min(
    column /
      (widest(
        leaves.map(({ text }) => text),
        1,
        true,
      ) +
        1.2),
    frame.height / 26,
  );
  const left = frame.x + (frame.width - column * columns) / 2;
  const { height } = frame;
  const gaps = Math.max(1, levels.length - 1);
  const wanted =
    size * 3.3 + miniHeight(frame, tree.problem.plant, column * 0.92 - size * 0.6, maxMachinesOf(tree));
  const leafHeight = hangs
    ? (height - size * 2.6 * gaps) / levels.length
    : Math.min(wanted, height - size * 3.5 * gaps);
  const pitch = hangs ? size * 2.6 : Math.min(size * 7, (height - leafHeight) / gaps);
  const root = frame.y + (hangs ? 0 : (height - leafHeight - pitch * (levels.length - 1)) / 2);
  const top = root + pitch * (levels.length - 1);
  const boxes = [
    leaves.map(({ parent }, index) => ({
      x: left + (hangs ? parent : index) * column + column * (hangs ? 0.1 : 0.04),
      y: top + (hangs ? index - leaves.findIndex((leaf) => leaf.parent === parent) : 0) * leafHeight,
      width: column * (hangs ? 0.86 : 0.92),
      height: leafHeight - size * 0.25,
    })),
  ];
  for (let depth = levels.length - 2; depth >= 0; depth--) {
    const below = boxes[0]!;
    boxes.unshift(
      levels[depth]!.map(({ text }, index) => {
        const children = below.filter((_, child) => levels[depth + 1]![child]!.parent === index);
        const width = hangs && depth === levels.length - 2 ? column * 0.86 : textWidth(text, size) + size;
        const middle = mean(children, (box) => box.x + box.width / 2)!;
        return { x: middle - width / 2, y: root + depth * pitch, width, height: size * 1.5 };
      }),
    );
  }
  return { boxes, size };
}

function branch(from: Box, to: Box, hangs: boolean): string {
  const points = hangs
    ? [
        from.x,
        from.y + from.height / 2,
        from.x - from.width * 0.08,
        from.y + from.height / 2,
        from.x - from.width * 0.08,
        to.y + from.height / 2,
        to.x,
        to.y + from.height / 2,
      ]
    : [from.x + from.width / 2, from.y + from.height, to.x + to.width / 2, to.y];
  return `M${points.map(round).join(' ')}`;
}

function drawTree(tree: Tree, frame: Frame, hangs: boolean): Shape<number>[] {
  const { theme } = frame;
  const { problem, levels, leaves, levelsShown, isCosted, chosen } = tree;
  const { boxes, size } = layOut(tree, frame, hangs);
  const lowest = Math.min(...leaves.map(({ cost }) => cost));
  const maxMachines = maxMachinesOf(tree);
  return levels.slice(0, levelsShown).flatMap((level, depth) =>
    level.flatMap(({ text, parent }, index): Shape<number>[] => {
      const isLeaf = depth === levels.length - 1;
      const leaf = isLeaf && isCosted ? leaves[index] : undefined;
      const box = leaf ? boxes[depth]![index]! : { ...boxes[depth]![index]!, height: size * 1.5 };
      const [key, from] = [`${depth} ${index}`, `${depth - 1} ${parent}`];
      const isBest = leaf !== undefined && sameCost(leaf.cost, lowest);
      const isChosen = isLeaf && chosen === index + 1;
      const isNew = !isCosted && depth === levelsShown - 1;
      const swatch = isChosen || isNew ? theme.accent : isBest ? theme.good : undefined;
      const label = {
        type: 'text',
        x: box.x + box.width / 2,
        size,
        anchor: 'middle',
        fill: theme.ink,
      } as const;
      const own: Shape<number>[] = [
        {
          type: 'rect',
          key: `node ${key}`,
          from: `node ${from}`,
          ...box,
          radius: size * 0.3,
          fill: swatch?.tint ?? theme.paper,
          stroke: swatch?.fill ?? (leaf ? theme.line : theme.edge),
          strokeWidth: hairline(frame) * (isBest || isChosen ? 2 : 1),
          ...(leaf && { value: index + 1, tip: `${text}: ${explainTotal(problem, leaf)}` }),
        },
        { ...label, key: `name ${key}`, from: `name ${from}`, text, y: box.y + size * 0.75 },
      ];
      if (depth > 0) {
        const d = branch(boxes[depth - 1]![parent]!, box, hangs && isLeaf);
        own.unshift({
          type: 'path',
          key: `branch ${key}`,
          d,
          stroke: theme.edge,
          strokeWidth: hairline(frame),
        });
      }
      if (!leaf) return own;
      const cost = formatMoney(tree.problem.plant, leaf.cost);
      const costSize = Math.min(size * 0.95, (box.width * 0.92) / textWidth(cost, 1, true));
      return [
        ...own,
        {
          ...label,
          key: `cost ${key}`,
          text: cost,
          y: box.y + size * 1.85,
          size: costSize,
          bold: isBest,
          fill: isBest ? theme.good.ink : theme.muted,
        },
        ...drawMiniMatrix(
          frame,
          key,
          problem.plant,
          leaf.cells,
          inset(box, size * 2.6, size * 0.3, size * 0.3),
          maxMachines,
        ),
      ];
    }),
  );
}

/** A value is a leaf's place in the enumeration, from 1. */
export function treeFigure(tree: Tree): Figure<number> {
  const { levels, leaves, levelsShown, isCosted } = tree;
  return {
    kind: 'partition-tree',
    title: tree.title,
    draw(outer) {
      const keys = tree.names && keyList(outer, tree.names, outer.height / 2);
      const frame = { ...outer, ...inset(outer, 0, 0, keys?.height ?? 0) };
      const hangs = levels.length > 2 && leaves.length * LEAF_WIDTH * frame.fontSize > frame.width;
      const most = hangs ? (frame.fontSize * 2.5) / layOut(tree, frame, hangs).size : 1;
      const drawing = magnified(frame, most, (view) => ({ shapes: drawTree(tree, view, hangs) }));
      return { ...drawing, shapes: [...drawing.shapes, ...(keys?.draw(frame.y + frame.height) ?? [])] };
    },
    table: () => ({
      columns: ['Layout', 'Grown from', ...(isCosted ? ['Cost'] : [])],
      rows: levels[levelsShown - 1]!.map(({ text, parent }, index) => [
        text,
        levels[levelsShown - 2]?.[parent]!.text ?? '',
        ...(isCosted ? [formatMoney(tree.problem.plant, leaves[index]!.cost)] : []),
      ]),
    }),
  };
}
