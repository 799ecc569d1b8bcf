import { range } from '../../core/arrays';
import { formatCount, formatDuration, formatNumber, plural } from '../../core/format';
import { methodById, methodColour } from '../../core/methods/registry';
import { log10Bell } from '../../core/partitions/counting';
import { MAX_PARTS_TIMED, TIMED_DRAWS, type RunningTime } from '../../core/partitions/runningTimes';
import { SAMPLER_IDS } from '../../core/partitions/samplers';
import { lineChartFigure } from '../charts/lineChart';
import type { Series } from '../charts/series';
import type { Step } from '../kit/figure';

const TICKS = new Map([
  [1e-6, '1 µs'],
  [1e-3, '1 ms'],
  [1, '1 s'],
  [60, '1 minute'],
  [3600, '1 hour'],
  [86_400, '1 day'],
  [2_629_800, '1 month'],
]);

function formatTime(seconds: number): string {
  if (seconds >= 0.01) return formatDuration(seconds);
  const [scale, unit] = seconds < 0.001 ? [1e6, 'µs'] : [1e3, 'ms'];
  return `${formatNumber(Number((seconds * scale).toPrecision(2)))} ${unit}`;
}

const pointOf = (parts: number, seconds: number) => ({ x: parts, y: seconds, text: formatTime(seconds) });

/** Measured times, with exhaustive search carried on at its last rate of partitions a second once all are in. */
export function timeStep(times: readonly RunningTime[], partCount: number, isDone: boolean): Step<never> {
  const measured = (id: RunningTime['method']): Series => ({
    name: methodById(id).name,
    colour: methodColour(id),
    look: 'joined',
    points: times.filter(({ method }) => method === id).map(({ parts, seconds }) => pointOf(parts, seconds)),
  });
  const [exhaustive, ...samplers] = (['exhaustive', ...SAMPLER_IDS] as const).map(measured) as [
    Series,
    ...Series[],
  ];
  const last = isDone ? exhaustive.points.at(-1) : undefined;
  const estimate = (parts: number) => last!.y * 10 ** (log10Bell(parts) - log10Bell(last!.x));
  const beyond = last ? range(MAX_PARTS_TIMED + 1).slice(last.x) : [];
  const projected: Series = {
    ...exhaustive,
    name: 'Exhaustive, estimated',
    look: 'dashed',
    points: beyond.map((parts) => pointOf(parts, estimate(parts))),
  };
  let sentence = 'Timing each search on this device…';
  if (last) {
    const larger = partCount > last.x ? partCount : MAX_PARTS_TIMED;
    const slowest = Math.max(...samplers.map(({ points }) => points.at(-1)!.y));
    sentence =
      `Exhaustive search took ${last.text} for ${last.x} parts, so ${formatCount(larger)} would take ${formatTime(estimate(larger))}; ` +
      `${formatCount(TIMED_DRAWS)} draws for ${MAX_PARTS_TIMED} parts took ${formatTime(slowest)}.`;
  }
  return {
    sentence,
    figure: lineChartFigure({
      kind: 'running-time',
      title: `Running time on this device: every layout, against ${formatCount(TIMED_DRAWS)} draws`,
      across: {
        title: 'Parts',
        domain: [1, MAX_PARTS_TIMED],
        whole: true,
        describe: (n) => plural(n, 'part'),
      },
      up: {
        title: 'Time (log scale)',
        domain: [1e-6, 1e7],
        log: true,
        ticks: [...TICKS.keys()],
        format: (tick) => TICKS.get(tick)!,
      },
      series: [exhaustive, projected, ...samplers],
      marker: { x: partCount, name: 'This plant' },
    }),
  };
}
