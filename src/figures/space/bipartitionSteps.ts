import { least } from 'd3';
import { range } from '../../core/arrays';
import { formatCount, listOf, named, plural, superscript } from '../../core/format';
import { isCheaper } from '../../core/model/cost';
import { labelsOf } from '../../core/model/plant';
import type { Problem } from '../../core/model/problem';
import { formatMoney } from '../../core/model/units';
import type { Bipartition, MachineBipartitions } from '../../core/partitions/bipartitions';
import type { Figure, Frame, Steps } from '../kit/figure';
import { onLines } from '../kit/names';
import { hairline } from '../kit/paint';
import type { Shape } from '../kit/shapes';
import { widest, wrap } from '../kit/text';
import { costAgainst } from '../splitting/sentences';
import { magnified } from './magnified';

export interface BipartitionList extends MachineBipartitions {
  readonly problem: Problem;
  readonly machine: number;
}

/** All those of seven parts. In a longer row, only these seven move. */
export const BIPARTITIONS_LISTED = 63;
const PARTS_SHOWN = 7;
/** In text sizes. A longer label takes two lines of smaller text. */
const MAX_LINE = 11;
const SMALL_TEXT = 0.65;

const stayingOf = ({ parts }: BipartitionList, { moved }: Bipartition) =>
  parts.filter((part) => !moved.includes(part));
const namesOf = ({ problem }: BipartitionList, parts: readonly number[]) =>
  labelsOf(problem.plant.parts, parts);

/** The cheapest listed, which the last step shows. */
export const cheapestOf = ({ listed }: MachineBipartitions): Bipartition | undefined =>
  least(listed, ({ cost }) => cost);

function layOut(sharing: BipartitionList, frame: Frame) {
  const { parts, listed } = sharing;
  const labels = namesOf(sharing, parts.slice(0, PARTS_SHOWN));
  const isUpright = widest(labels, 1) > 1.4;
  const isWrapped = widest(labels, 1) > MAX_LINE;
  const scale = isWrapped ? SMALL_TEXT : 0.9;
  let length = isWrapped ? MAX_LINE : Infinity;
  while (labels.some((label) => wrap(label, length, scale).length > 2)) length++;
  const headings = labels.map((label) => wrap(label, length, scale));
  const head = isUpright ? widest(headings.flat(), scale / 0.9) + 0.8 : 1.8;
  const marks = (labels.length + (parts.length > PARTS_SHOWN ? 1 : 0)) * 1.5;
  const width =
    marks +
    widest(['Cost', ...listed.map(({ cost }) => formatMoney(sharing.problem.plant, cost))], 1, true) +
    2.4;
  const choices = [1, 2, 3, 4].map((columns) => {
    const rows = Math.ceil(listed.length / columns);
    const size = Math.min(frame.width / (columns * width), frame.height / (rows * 1.5 + head));
    return { columns, rows, size };
  });
  return {
    headings,
    scale,
    isUpright,
    head,
    width,
    ...least(choices, ({ size }) => -Math.min(size, frame.fontSize * 1.2))!,
  };
}

function drawList(
  sharing: BipartitionList,
  count: number,
  lit: Bipartition | undefined,
  frame: Frame,
  plan: ReturnType<typeof layOut>,
  size: number,
): Shape<number>[] {
  const { theme } = frame;
  const { problem, parts, listed, costBefore } = sharing;
  const { headings, scale, isUpright, head, width, columns, rows } = plan;
  const [pitch, across] = [size * 1.5, size * width];
  const left = frame.x + (frame.width - across * columns) / 2 + size * 0.6;
  const top = frame.y + (frame.height - rows * pitch + head * size) / 2;
  const heads = range(columns).flatMap((column): Shape<number>[] => {
    const [x, look] = [
      left + column * across,
      { type: 'text', size: size * 0.9, fill: theme.muted } as const,
    ];
    return [
      ...[...headings, ...(parts.length > PARTS_SHOWN ? [['…']] : [])].flatMap((lines, place) =>
        onLines(
          {
            ...look,
            key: `head ${column} ${place}`,
            x: x + (place + 0.5) * pitch,
            text: '',
            size: size * scale,
            target: place < PARTS_SHOWN ? { parts: [problem.plant.parts[parts[place]!]!.id] } : undefined,
            ...(isUpright ? { y: top - size * 0.4, angle: -90 } : { y: top - size * 0.8, anchor: 'middle' }),
          },
          lines,
        ),
      ),
      {
        ...look,
        key: `cost head ${column}`,
        text: 'Cost',
        x: x + across - size * 1.6,
        y: top - size * 0.8,
        anchor: 'end',
      },
    ];
  });
  const lines = listed.slice(0, count).flatMap((bipartition, index): Shape<number>[] => {
    const [x, y] = [left + Math.floor(index / rows) * across, top + ((index % rows) + 0.5) * pitch];
    const { moved, cost } = bipartition;
    const pays = isCheaper(cost, costBefore);
    const band = {
      type: 'rect',
      x,
      y: y - pitch / 2,
      width: across - size * 1.2,
      height: pitch,
      radius: size * 0.3,
    } as const;
    return [
      { ...band, key: `row ${index}`, value: index, tip: sentenceOf(sharing, bipartition) },
      ...(bipartition === lit
        ? [{ ...band, key: 'lit', stroke: theme.accent.fill, strokeWidth: hairline(frame) * 1.5 }]
        : []),
      ...parts.slice(0, PARTS_SHOWN + 1).map((part, place): Shape<number> => {
        const [key, middle] = [`${index} ${place}`, x + (place + 0.5) * pitch];
        return moved.includes(part)
          ? { type: 'circle', key, x: middle, y, radius: size * 0.5, fill: theme.accent.fill }
          : {
              type: 'rect',
              key,
              x: middle - size * 0.4,
              y: y - size * 0.4,
              width: size * 0.8,
              height: size * 0.8,
              radius: size * 0.12,
              fill: theme.mark,
            };
      }),
      {
        type: 'text',
        key: `cost ${index}`,
        text: formatMoney(sharing.problem.plant, cost),
        x: x + across - size * 1.6,
        y,
        size,
        anchor: 'end',
        bold: pays,
        fill: pays ? theme.good.ink : theme.ink,
      },
    ];
  });
  return [...heads, ...lines];
}

function listFigure(sharing: BipartitionList, count: number, lit: Bipartition | undefined): Figure<number> {
  const { problem, machine, listed } = sharing;
  const which = listed.length < sharing.count ? `The first ${listed.length} ways` : 'Every way';
  return {
    kind: 'bipartitions',
    title: `${which} to split machine ${problem.plant.machines[machine]!.label}`,
    legend: [
      { label: 'Stays', symbol: 'mark', colour: 'neutral' },
      { label: 'Goes to the copy', symbol: 'dot', colour: 'accent' },
    ],
    draw(frame) {
      const plan = layOut(sharing, frame);
      const size = Math.min(plan.size, frame.fontSize * 1.7);
      return magnified(frame, frame.fontSize / size, (view) => ({
        shapes: drawList(sharing, count, lit, view, plan, (size * view.width) / frame.width),
      }));
    },
    table: () => ({
      columns: ['Goes to the copy', 'Stays', 'Block falls in two', 'Cost'],
      rows: listed
        .slice(0, count)
        .map((bipartition) => [
          listOf(namesOf(sharing, bipartition.moved)),
          listOf(namesOf(sharing, stayingOf(sharing, bipartition))),
          bipartition.separates ? 'Yes' : 'No',
          formatMoney(sharing.problem.plant, bipartition.cost),
        ]),
    }),
  };
}

function sentenceOf(sharing: BipartitionList, { moved, cost, separates }: Bipartition): string {
  const result = separates ? 'the block falls in two' : 'the block holds together';
  return `The copy takes ${named('part', namesOf(sharing, moved))}: ${result}, and the plant costs ${costAgainst(sharing.problem.plant, sharing.costBefore, cost)}.`;
}

/** One bipartition a step, and then all of them. There must be at least one. A value is a step. */
export function bipartitionSteps(sharing: BipartitionList): Steps<number> {
  const { parts, count, listed, costBefore } = sharing;
  const cheapest = cheapestOf(sharing)!;
  const counted = `${plural(parts.length, 'part')} can be shared in 2${superscript(parts.length - 1)} − 1 = ${formatCount(count)} ${count === 1n ? 'way' : 'ways'}`;
  const among = listed.length < count ? `of the first ${listed.length}, ` : '';
  const verdict = isCheaper(cheapest.cost, costBefore)
    ? `the best brings the cost from ${formatMoney(sharing.problem.plant, costBefore)} down to ${formatMoney(sharing.problem.plant, cheapest.cost)}`
    : `none beats ${formatMoney(sharing.problem.plant, costBefore)}, the cost with no copy`;
  return [
    ...listed.map((bipartition, index) => () => ({
      sentence: sentenceOf(sharing, bipartition),
      figure: listFigure(sharing, index + 1, bipartition),
    })),
    () => ({
      sentence: `${counted}; ${among}${verdict}.`,
      figure: listFigure(sharing, listed.length, cheapest),
    }),
  ];
}
