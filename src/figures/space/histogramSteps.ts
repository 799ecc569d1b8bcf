import { group, nice } from 'd3';
import { formatCount, formatNumber, formatPercent, plural } from '../../core/format';
import { methodById, methodColour } from '../../core/methods/registry';
import type { DrawHistory } from '../../core/partitions/drawTraces';
import { partitionText } from '../../core/partitions/firstParts';
import { SAMPLER_IDS, type SamplerId } from '../../core/partitions/samplers';
import { drawAxes } from '../charts/axes';
import type { Figure, Frame, Steps } from '../kit/figure';
import { hairline } from '../kit/paint';
import { inset, type Shape } from '../kit/shapes';
import { textWidth, widest } from '../kit/text';
import { swatchOf } from '../kit/theme';
import { families } from './countingSteps';

export type Histories = Readonly<Record<SamplerId, DrawHistory>>;

export const HISTOGRAM_STOPS = [1, 10, 30, 100, 300, 1000, 3000, 10_000, 30_000];

interface Histograms {
  readonly histories: Histories;
  readonly names: readonly string[];
  /** A place in the stops. */
  readonly stop: number;
}

/** The axis stays put while the bars settle, unless a bar would leave it. */
const topOf = ({ histories, stop }: Histograms): number =>
  nice(
    0,
    Math.max(
      Math.max(...histories.polarised.chances) * 1.15,
      ...SAMPLER_IDS.flatMap((id) =>
        histories[id].counts[stop]!.map((count) => count / HISTOGRAM_STOPS[stop]!),
      ),
    ),
    8,
  )[1];

function drawPane(chart: Histograms, id: SamplerId, frame: Frame) {
  const { theme, fontSize } = frame;
  const { histories, names, stop } = chart;
  const { counts, chances } = histories[id];
  const draws = HISTOGRAM_STOPS[stop]!;
  const up = {
    title: frame.height < fontSize * 8 ? 'Share' : 'Share of draws',
    domain: [0, topOf(chart)],
    format: (share: number) => formatPercent(share),
  } as const;
  // The axes keep room below for ticks and a title, which the two panes have between them.
  const roomy = { ...frame, height: frame.height + fontSize * 3.2 };
  const plot = drawAxes(roomy, { title: '', domain: [0, names.length], ticks: [] }, up, {
    top: fontSize * 2.2,
  });
  const { area, x, y } = plot;
  const slot = area.width / names.length;
  const { fill, ink } = swatchOf(theme, methodColour(id));
  const bars = names.flatMap((name, index): Shape<never>[] => {
    const [count, chance] = [counts[stop]![index]!, chances[index]!];
    const tip = `${name}: ${plural(count, 'draw')} of ${formatCount(draws)}\nExact chance 1 in ${formatNumber(1 / chance, 1)}, so ${formatNumber(chance * draws, 1)} expected`;
    return [
      { type: 'rect', key: `slot ${name}`, ...area, x: x(index), width: slot, tip },
      {
        type: 'rect',
        key: `bar ${name}`,
        x: x(index + 0.16),
        y: y(count / draws),
        width: slot * 0.68,
        height: y(0) - y(count / draws),
        fill,
        opacity: 0.65,
      },
      {
        type: 'line',
        key: `chance ${name}`,
        x1: x(index + 0.04),
        x2: x(index + 0.96),
        y1: y(chance),
        y2: y(chance),
        stroke: theme.ink,
        strokeWidth: hairline(frame) * 2,
      },
    ];
  });
  const heading: Shape<never> = {
    type: 'text',
    key: 'name',
    text: methodById(id).name,
    x: area.x,
    y: area.y - fontSize * 1.1,
    size: fontSize,
    bold: true,
    fill: ink,
  };
  return {
    plot,
    shapes: [...plot.shapes, ...bars, heading].map((shape) => ({ ...shape, key: `${id} ${shape.key}` })),
  };
}

function histogramFigure(chart: Histograms): Figure<never> {
  const { histories, names, stop } = chart;
  const draws = HISTOGRAM_STOPS[stop]!;
  const groups = group(names.keys(), (index) => histories.uniform.layouts[index]!.length);
  return {
    kind: 'histograms',
    title: `How often each of the ${names.length} layouts came up in ${plural(draws, 'draw')}`,
    legend: [{ label: 'Exact probability', symbol: 'line', colour: 'neutral' }],
    draw(frame) {
      const { theme, fontSize } = frame;
      const slot = (frame.width - fontSize * 5) / names.length;
      const size = Math.min(fontSize * 0.9, slot * 0.9);
      const isUpright = widest(names, size) + size / 2 > slot;
      const nameRoom = size < fontSize * 0.55 ? 0 : (isUpright ? widest(names, size) : size) + size * 0.8;
      const height = (frame.height - nameRoom - fontSize * 2.2) / 2;
      const panes = SAMPLER_IDS.map((id, index) =>
        drawPane(chart, id, { ...frame, ...inset(frame, index * height, 0, 0), height }),
      );
      const { x, y } = panes[1]!.plot;
      const text = { type: 'text', fill: theme.muted } as const;
      const labels = names.map((name, index): Shape<never> => ({
        ...text,
        key: `name ${name}`,
        text: name,
        size,
        x: x(index + 0.5),
        ...(isUpright
          ? { y: y(0) + size * 0.5, angle: -90, anchor: 'end' }
          : { y: y(0) + size, anchor: 'middle' }),
      }));
      const level = y(0) + nameRoom + fontSize * 0.5;
      const brackets = [...groups].flatMap(([count, members]): Shape<never>[] => {
        const [x1, x2] = [x(members[0]! + 0.1), x(members.at(-1)! + 0.9)];
        const words =
          textWidth(families(count), fontSize * 0.9) < x2 - x1 + slot * 0.2 ? families(count) : String(count);
        return [
          {
            type: 'line',
            key: `group ${count}`,
            x1,
            x2,
            y1: level,
            y2: level,
            stroke: theme.edge,
            strokeWidth: hairline(frame),
          },
          {
            ...text,
            key: `group name ${count}`,
            text: words,
            x: (x1 + x2) / 2,
            y: level + fontSize * 0.8,
            size: fontSize * 0.9,
            anchor: 'middle',
          },
        ];
      });
      return {
        shapes: [...panes.flatMap(({ shapes }) => shapes), ...(nameRoom > 0 ? labels : []), ...brackets],
        leftOut: nameRoom > 0 ? undefined : 'the names of the layouts',
      };
    },
    table: () => ({
      columns: ['Layout', 'Uniform', 'Uniform, expected', 'Polarised', 'Polarised, expected'],
      rows: names.map((name, index) => [
        name,
        ...SAMPLER_IDS.flatMap((id) => [
          formatCount(histories[id].counts[stop]![index]!),
          formatNumber(histories[id].chances[index]! * draws, 1),
        ]),
      ]),
    }),
  };
}

/** Both samplers' tallies at each of the stops. */
export function histogramSteps(histories: Histories, parts: readonly { label: string }[]): Steps<never> {
  const names = histories.uniform.layouts.map((layout) => partitionText(parts, layout));
  return HISTOGRAM_STOPS.map((draws, stop) => () => {
    const [uniform, polarised] = [histories.uniform.counts[stop]!, histories.polarised.counts[stop]!];
    const seen = (counts: readonly number[]) => counts.filter((count) => count > 0).length;
    const tally = (id: SamplerId) =>
      `${formatCount(histories[id].counts[stop]![0]!)} ${id} draws (${formatNumber(histories[id].chances[0]! * draws, 0)} expected)`;
    let sentence = `After ${formatCount(draws)} draws each, the single family ${names[0]} has come up in ${tally('uniform')} and ${tally('polarised')}.`;
    if (draws === 1)
      sentence = `The first uniform draw is ${names[uniform.indexOf(1)]}, and the first polarised draw is ${names[polarised.indexOf(1)]}.`;
    else if (draws <= 100)
      sentence = `After ${draws} draws each, uniform sampling has met ${seen(uniform)} of the ${names.length} layouts, and polarised sampling ${seen(polarised)}.`;
    return { sentence, figure: histogramFigure({ histories, names, stop }) };
  });
}
