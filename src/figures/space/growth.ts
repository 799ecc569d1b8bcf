import { ascending, range } from '../../core/arrays';
import { formatCount, plural, superscript } from '../../core/format';
import { bell, log10Bell, quickBell } from '../../core/partitions/counting';
import type { AxisSpec } from '../charts/axes';
import { lineChartFigure } from '../charts/lineChart';
import type { Series } from '../charts/series';
import type { Step } from '../kit/figure';
import { layouts } from './countingSteps';

const MAX_POINTS = 50;

/** Counts outgrow a double, so the axis is laid out in their logarithms. */
export const powersAxis = (title: string, maxPower: number): AxisSpec => ({
  title: `${title} (log scale)`,
  domain: [0, Math.max(1, Math.ceil(maxPower))],
  whole: true,
  format: (power) => (power < 4 ? formatCount(10 ** power) : `10${superscript(power)}`),
});

const formatPower = (power: number, exactly: () => bigint) =>
  formatCount(
    power < 100
      ? exactly()
      : BigInt(Math.floor(10 ** ((power % 1) + 1))) * 10n ** BigInt(Math.floor(power) - 1),
  );

const CURVES = [
  {
    name: 'nⁿ',
    colour: 'neutral',
    look: 'dashed',
    log: (n: number) => n * Math.log10(n),
    count: (n: number) => BigInt(n) ** BigInt(n),
  },
  { name: 'B(n), layouts', colour: 'accent', look: 'line', log: log10Bell, count: bell },
  {
    name: '2ⁿ',
    colour: 1,
    look: 'dashed',
    log: (n: number) => n * Math.log10(2),
    count: (n: number) => 2n ** BigInt(n),
  },
] as const;

/** B(n) between 2ⁿ and nⁿ, a little beyond the size of this plant. */
export function growthStep(partCount: number): Step<never> {
  const stride = Math.ceil((partCount * 1.2) / MAX_POINTS);
  const count = Math.max(20, Math.ceil((partCount * 1.2) / stride));
  const sizes = [...new Set([1, partCount, ...range(count).map((index) => (index + 1) * stride)])].sort(
    ascending,
  );
  const series = CURVES.map(({ log, count, ...look }): Series => ({
    ...look,
    points: sizes.map((n) => ({ x: n, y: log(n), text: formatPower(log(n), () => count(n)) })),
  }));
  const [upper, , lower] = series.map(({ points }) => points.find(({ x }) => x === partCount)!.text);
  const own = `${plural(partCount, 'part')} ${partCount === 1 ? 'has' : 'have'} ${layouts(quickBell(partCount))}`;
  return {
    sentence:
      partCount < 5
        ? `${own}; from five parts on, the count outgrows 2ⁿ, though it never catches nⁿ.`
        : `${own}: more than 2ⁿ = ${lower}, and fewer than nⁿ = ${upper}.`,
    figure: lineChartFigure({
      kind: 'bell-growth',
      title: 'The number of layouts grows faster than 2ⁿ and slower than nⁿ',
      across: {
        title: 'Parts, n',
        domain: [1, sizes.at(-1)!],
        whole: true,
        describe: (n) => plural(n, 'part'),
      },
      up: powersAxis('Count', series[0]!.points.at(-1)!.y),
      series,
      marker: { x: partCount, name: 'This plant' },
    }),
  };
}
