import { pairs, scaleLinear, scaleLog } from 'd3';
import { moneyHeading } from '../../core/model/units';
import { dialLabel } from '../../core/whatif/dial';
import { costAt } from '../../core/whatif/envelope';
import { bandAt } from '../../core/whatif/readSweep';
import { drawAxes, type Plot } from '../charts/axes';
import type { Frame } from '../kit/figure';
import { type SweepChart } from './sweptLayouts';

export type AxisKind = 'auto' | 'linear' | 'log';

/** In font sizes: the room above the plot for the bands' headings. */
export const HEADING_ROOM = 3.5;
/** A present value this many times beyond the breakpoints is left off the axis, as it would crush them. */
const FAR = 10;
/** A band with less than this share of the axis is hard to point at. */
const THIN = 0.025;
/** A linear axis shows the straight pieces, so it is kept until a logarithmic one frees this many thin bands. */
const WORTH_BENDING = 3;

function acrossOf({ layouts, value }: SweepChart, kind: AxisKind) {
  const breakpoints = layouts.slice(1).map(({ from }) => from);
  const [first = value || 1, last = first] = [breakpoints[0], breakpoints.at(-1)];
  const low = value > first / FAR ? Math.min(first, value) : first;
  const high = value < last * FAR ? Math.max(last, value) : last;
  const [linear, log] = [scaleLinear([0, high * 1.25], [0, 1]), scaleLog([low / 2, high * 2], [0, 1])];
  const thinOn = (scale: (value: number) => number) =>
    pairs([0, ...breakpoints.map((breakpoint) => scale(breakpoint))]).filter(([from, to]) => to - from < THIN)
      .length;
  const isLog = kind === 'auto' ? thinOn(linear) - thinOn(log) >= WORTH_BENDING : kind === 'log';
  return { log: isLog, domain: (isLog ? log : linear).domain() as [number, number] };
}

export function sweepPlot(chart: SweepChart, kind: AxisKind, frame: Frame): Plot {
  const { problem, dial, layouts } = chart;
  const across = acrossOf(chart, kind);
  const [least, most] = across.domain.map((value) => costAt(bandAt(layouts, value)!, value)) as [
    number,
    number,
  ];
  const log = across.log && least > 0 && most > least * 10;
  const pad = (most - least || most || 1) * 0.1;
  const domain = log
    ? ([least / 1.3, most * 1.3] as const)
    : ([Math.max(0, least - pad), most + pad] as const);
  const titled = (title: string, isLog: boolean) => (isLog ? `${title} (log scale)` : title);
  return drawAxes(
    frame,
    {
      ...across,
      title: titled(dialLabel(problem.plant, dial), across.log),
    },
    {
      log,
      domain,
      title: titled(moneyHeading(problem.plant, 'Least cost'), log),
    },
    { top: frame.fontSize * HEADING_ROOM },
  );
}
