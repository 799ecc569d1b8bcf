import { SIDES, type Side } from '../../core/flow/floor';
import { capitalise, formatPercent } from '../../core/format';
import type { Comparison } from '../../core/simulation/compare';
import {
  formatBareTime,
  formatMean,
  formatTimeEstimate,
  shorterLeadTime,
  SIDE_NAMES,
  timeUnitFor,
  whyNoMean,
} from '../../core/simulation/describe';
import { LEAD_TIME_PARTS } from '../../core/simulation/measures';
import type { Experiment } from '../../core/simulation/network';
import { drawAxes } from '../charts/axes';
import { smallestTextIn, type Figure, type Frame } from '../kit/figure';
import { onLines } from '../kit/names';
import { hairline, shadedArea } from '../kit/paint';
import { inset, type Shape } from '../kit/shapes';
import { fitTexts, textWidth } from '../kit/text';

const COLOURS = { waiting: 1, setup: 3, work: 2, moves: 0 } as const;
/** In font sizes. */
const MAX_HEIGHT = 22;

function draw(experiment: Experiment, comparison: Comparison, whole: Frame): Shape<never>[] {
  const { fontSize, theme } = whole;
  const frame = { ...whole, ...inset(whole, Math.max(0, (whole.height - MAX_HEIGHT * fontSize) / 2), 0) };
  const longest = Math.max(
    0,
    ...SIDES.map((side) => comparison[side].measures).map((own) =>
      own ? own.leadTime.mean + own.leadTime.halfWidth : 0,
    ),
  );
  const like = shorterLeadTime(comparison);
  const { perHour, name: unit } = timeUnitFor(like);
  const {
    x: scale,
    area,
    shapes,
  } = drawAxes(
    frame,
    { title: `${capitalise(unit)} from release to finish`, domain: [0, longest * perHour * 1.04 || 1] },
    { title: '', domain: [0, 1], ticks: [] },
  );
  const x = (hours: number) => scale(hours * perHour);
  const row = area.height / SIDES.length;

  function drawSide(side: Side, index: number): Shape<never>[] {
    const outcome = comparison[side];
    const { measures } = outcome;
    const height = Math.min(row - fontSize * 2.4, fontSize * 4);
    const y = area.y + row * index + (row - height + fontSize * 1.2) / 2;
    const result = measures
      ? formatTimeEstimate(measures.leadTime, like)
      : whyNoMean(experiment, side, outcome);
    const heading = `${SIDE_NAMES[side]}: ${result}`;
    const { size, lines } = fitTexts(
      [heading],
      area.width - fontSize,
      fontSize,
      measures ? smallestTextIn(frame) : fontSize,
      true,
    );
    const name = onLines(
      {
        type: 'text',
        key: side,
        x: area.x + fontSize * 0.4,
        y: measures ? y - fontSize * 0.85 : area.y + row * (index + 0.5),
        text: heading,
        size,
        bold: true,
        fill: measures ? theme.ink : theme.bad.ink,
      },
      lines[0]!,
    );
    if (!measures) return name;
    const { split, leadTime } = measures;
    const middle = y + height / 2;
    let before = 0;
    const pieces = LEAD_TIME_PARTS.filter((part) => split[part].mean > 0).flatMap((part): Shape<never>[] => {
      const { mean } = split[part];
      const box = { x: x(before), y, width: x(before + mean) - x(before), height };
      before += mean;
      const tip = `${capitalise(part)}: ${formatTimeEstimate(split[part], like)}, ${formatPercent(mean / leadTime.mean, 0)} of the lead time`;
      const number = formatMean(mean * perHour, like * perHour);
      const text = [`${capitalise(part)} ${number}`, number].find(
        (text) => textWidth(text, fontSize) + fontSize * 0.8 < box.width,
      );
      const look = {
        x: box.x + box.width / 2,
        y: middle,
        size: fontSize,
        anchor: 'middle',
        fill: theme.ink,
      } as const;
      return [
        ...shadedArea<never>(frame, `${side} ${part}`, box, COLOURS[part], { tip }),
        ...(text ? [{ type: 'text', key: `${side} ${part} hours`, text, ...look } as const] : []),
      ];
    });
    const [low, high] = [-1, 1].map((sign) => x(Math.max(0, leadTime.mean + sign * leadTime.halfWidth))) as [
      number,
      number,
    ];
    const cap = fontSize * 0.3;
    const d = `M${low} ${middle - cap}v${2 * cap}m0 ${-cap}H${high}m0 ${-cap}v${2 * cap}`;
    return [
      ...name,
      ...pieces,
      { type: 'path', key: `${side} interval`, d, stroke: theme.ink, strokeWidth: hairline(frame) * 1.2 },
    ];
  }
  return [...shapes, ...SIDES.flatMap(drawSide)];
}

/** Each floor's lead time as a bar of waiting, setup, work and moves, with its 95% interval. */
export const splitFigure = (experiment: Experiment, comparison: Comparison): Figure<never> => ({
  kind: 'lead time',
  title: 'Where the lead time goes',
  legend: LEAD_TIME_PARTS.filter((part) =>
    SIDES.some((side) => comparison[side].measures?.split[part].mean),
  ).map((part) => ({
    label: capitalise(part),
    symbol: 'area',
    colour: COLOURS[part],
  })),
  draw: (frame) => ({ shapes: draw(experiment, comparison, frame) }),
  table: () => ({
    columns: [
      capitalise(timeUnitFor(shorterLeadTime(comparison)).name),
      'Lead time',
      ...LEAD_TIME_PARTS.map(capitalise),
    ],
    rows: SIDES.map((side) => {
      const [{ measures }, like] = [comparison[side], shorterLeadTime(comparison)];
      return [
        SIDE_NAMES[side],
        measures ? formatBareTime(measures.leadTime, like) : whyNoMean(experiment, side, comparison[side]),
        ...LEAD_TIME_PARTS.map((part) => (measures ? formatBareTime(measures.split[part], like) : '')),
      ];
    }),
  }),
});
