import { formatChange, tidy } from '../../core/format';
import { layoutOf, type Arrangement } from '../../core/model/arrange';
import { sameCost, type CostTerms } from '../../core/model/cost';
import { idsOf, type Plant } from '../../core/model/plant';
import { formatMoney, formatMoneyChange } from '../../core/model/units';
import { compareLayouts } from '../../core/whatif/changes';
import { costUnderDialsOf, haveSameDials } from '../../core/whatif/sameDials';
import { smallestTextIn, type Figure, type Frame } from '../kit/figure';
import { LEADING, onLines } from '../kit/names';
import { hairline } from '../kit/paint';
import { inset, type Box, type Shape } from '../kit/shapes';
import { fitTexts, widest } from '../kit/text';
import { matrixFigure } from '../matrix/matrixFigure';
import type { Place } from '../matrix/scene';
import { layoutPair } from './layoutPair';
import { markedScene } from './markedScene';

export interface Side {
  readonly name: string;
  readonly arrangement: Arrangement;
}

const TERMS: readonly [keyof CostTerms, string][] = [
  ['price', 'Machine prices'],
  ['machineTerm', 'α term (machines)'],
  ['partTerm', 'β term (parts)'],
  ['cost', 'Total'],
];

/** In font sizes. */
const TERM_HEIGHT = 3.1;
const CAPTION_HEIGHT = 1.6;

export const costChange = (before: number, after: number): number =>
  sameCost(before, after) ? 0 : tidy(after - before);

/** What one side's layout costs under the dials of a side. */
export const costUnder = (dials: Side, { arrangement }: Side): CostTerms =>
  costUnderDialsOf(dials.arrangement.problem, arrangement.problem, layoutOf(arrangement));

function termsOf(plant: Plant, before: CostTerms, after: CostTerms) {
  return TERMS.map(([term, name]) => {
    const change = costChange(before[term], after[term]);
    const [from, to] = [formatMoney(plant, before[term]), formatMoney(plant, after[term])];
    const heading = `${name}: ${change === 0 ? 'same' : formatMoneyChange(plant, change)}`;
    return { name, change, from, to, heading, figures: change === 0 ? from : `${from} → ${to}` };
  });
}

function drawTerms(
  terms: ReturnType<typeof termsOf>,
  { perRow, size }: { perRow: number; size: number },
  strip: Box,
  frame: Frame,
): Shape<never>[] {
  const { theme, fontSize } = frame;
  const [width, height] = [strip.width / perRow, fontSize * TERM_HEIGHT];
  return terms.flatMap(({ name, change, heading, figures }, index): Shape<never>[] => {
    const place = { x: strip.x + (index % perRow) * width, y: strip.y + Math.floor(index / perRow) * height };
    const box = inset({ ...place, width, height }, fontSize * 0.15);
    const swatch = change === 0 ? undefined : change < 0 ? theme.good : theme.bad;
    const text = { type: 'text', x: box.x + box.width / 2, size, anchor: 'middle' } as const;
    return [
      {
        type: 'rect',
        key: name,
        ...box,
        radius: fontSize * 0.35,
        fill: swatch?.tint,
        stroke: swatch?.fill ?? theme.line,
        strokeWidth: hairline(frame),
      },
      {
        ...text,
        key: name,
        y: box.y + box.height * 0.3,
        text: heading,
        bold: !!swatch,
        fill: swatch?.ink ?? theme.muted,
      },
      {
        ...text,
        key: `${name} figures`,
        y: box.y + box.height * 0.72,
        text: figures,
        fill: theme.ink,
      },
    ];
  });
}

/** The caption's lines above the terms, and the height that they take. */
function layOutCaption(text: string, frame: Frame) {
  const { size, lines, mostLines } = fitTexts(
    [text],
    frame.width,
    frame.fontSize * 0.9,
    smallestTextIn(frame),
  );
  const height = frame.fontSize * CAPTION_HEIGHT + (mostLines - 1) * size * LEADING;
  const look = { type: 'text', key: 'dials', text, size, anchor: 'middle', fill: frame.theme.muted } as const;
  const drawAbove = (strip: Box) =>
    onLines({ ...look, x: strip.x + strip.width / 2, y: strip.y - height / 2 }, lines[0]!);
  return { height, drawAbove };
}

/** Two layouts with what differs lit up, above the terms of their costs under the right side's dials. */
export function comparisonFigure(left: Side, right: Side): Figure<Place> {
  const [before, after] = [left.arrangement, right.arrangement];
  const { copies, arrivals } = compareLayouts(before, after);
  const moved = new Set(
    idsOf(
      after.problem.plant.parts,
      arrivals.flatMap(({ parts }) => parts),
    ),
  );
  const sharedCopies = new Map(copies.map(({ id, before, after }) => [id, Math.min(before, after)]));
  const isLikeForLike = haveSameDials(before.problem, after.problem);
  const panes = [left, right].map(({ name, arrangement }) => {
    const scene = markedScene(
      arrangement,
      isLikeForLike
        ? name
        : `${name}: ${formatMoney(arrangement.problem.plant, arrangement.cost)} under its own dials`,
    );
    return matrixFigure({
      ...scene,
      rows: scene.rows.map((row) => ({
        ...row,
        isLit: (row.lastCopy ?? -1) >= (sharedCopies.get(row.id) ?? Infinity),
      })),
      columns: scene.columns.map((column) => ({ ...column, isLit: moved.has(column.id) })),
    });
  });
  const pair = layoutPair('comparison', `${left.name} against ${right.name}`, panes);
  const terms = termsOf(after.problem.plant, costUnder(right, left), after);
  const caption = isLikeForLike ? undefined : `Both layouts under the dials of “${right.name}”`;
  const lit = {
    label: 'Part that moves, or machine on one side only',
    symbol: 'area',
    colour: 'accent',
  } as const;
  return {
    ...pair,
    legend: [...pair.legend!, ...(moved.size + copies.length > 0 ? [lit] : [])],
    draw(frame) {
      const longest = widest(
        terms.flatMap(({ heading, figures }) => [heading, figures]),
        1,
        true,
      );
      const needed = (longest * 0.9 + 1) * frame.fontSize;
      const sizeFor = (count: number) =>
        Math.min(frame.fontSize * 0.9, (frame.width / count - frame.fontSize * 0.6) / longest);
      const perRow =
        needed * terms.length <= frame.width ? terms.length : sizeFor(2) >= smallestTextIn(frame) ? 2 : 1;
      const heading = caption ? layOutCaption(caption, frame) : undefined;
      const height = (terms.length / perRow) * TERM_HEIGHT * frame.fontSize;
      const above = (heading?.height ?? 0) + 0.6 * frame.fontSize;
      const drawing = pair.draw({ ...frame, ...inset(frame, 0, 0, height + above) });
      const strip = inset(
        frame,
        frame.height - height,
        Math.max(0, (frame.width - needed * 1.25 * perRow) / 2),
        0,
      );
      const shapes = [
        ...drawTerms(terms, { perRow, size: sizeFor(perRow) }, strip, frame),
        ...(heading?.drawAbove(strip) ?? []),
      ];
      return { ...drawing, shapes: [...drawing.shapes, ...shapes] };
    },
    table: () => ({
      columns: ['What', left.name, right.name, 'Change'],
      rows: [
        ...terms.map(({ name, from, to, change }) => [
          caption ? `${name}, under the dials of “${right.name}”` : name,
          from,
          to,
          formatMoneyChange(after.problem.plant, change),
        ]),
        ...(caption ? [totalRow(left, left, right)] : []),
        ...copies.map((copy) => [
          `Copies of machine ${copy.label}`,
          String(copy.before),
          String(copy.after),
          formatChange(copy.after - copy.before),
        ]),
        ...partRows(before, after, moved),
      ],
    }),
  };
}

function totalRow(dials: Side, ...sides: [Side, Side]): string[] {
  const { plant } = dials.arrangement.problem;
  const [from, to] = sides.map((side) => costUnder(dials, side).cost) as [number, number];
  return [
    `Total, under the dials of “${dials.name}”`,
    formatMoney(plant, from),
    formatMoney(plant, to),
    formatMoneyChange(plant, costChange(from, to)),
  ];
}

function partRows(before: Arrangement, after: Arrangement, moved: ReadonlySet<number>): string[][] {
  const [earlier, later] = [before, after].map(
    ({ problem, cells }) =>
      new Map(cells.flatMap(({ parts, name }) => idsOf(problem.plant.parts, parts).map((id) => [id, name]))),
  );
  const parts = [...before.problem.plant.parts, ...after.problem.plant.parts];
  return [...new Map(parts.map(({ id, label }) => [id, label]))].map(([id, label]) => {
    const [from, to] = [earlier!.get(id), later!.get(id)];
    return [
      `Part ${label}`,
      from ?? '',
      to ?? '',
      !from ? 'added' : !to ? 'removed' : moved.has(id) ? 'moves' : '',
    ];
  });
}
