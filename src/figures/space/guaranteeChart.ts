import { ascending } from '../../core/arrays';
import { formatCount, formatPercent, plural } from '../../core/format';
import { formatMoney } from '../../core/model/units';
import { methodById, methodColour } from '../../core/methods/registry';
import { confidenceOf, ruleOfThumbConfidence } from '../../core/partitions/ordinal';
import { successRate, type TrialReport } from '../../core/partitions/guaranteeCheck';
import type { BestShare } from '../../core/partitions/ranks';
import { SAMPLER_IDS, type SamplerId } from '../../core/partitions/samplers';
import { lineChartFigure } from '../charts/lineChart';
import type { Series } from '../charts/series';
import type { Step } from '../kit/figure';
import { ranksBetween } from './landscapeDots';
import { bestName } from './landscapeSteps';

export interface GuaranteeCheck {
  /** From 0 to 1. */
  readonly share: number;
  readonly draws: number;
  readonly best?: BestShare;
  readonly trial?: TrialReport;
  readonly currency?: string;
  readonly isDone: boolean;
  /** Leaves out the polarised sampler and its rule of thumb. */
  readonly isUniformOnly?: boolean;
}

export const samplersIn = ({ isUniformOnly }: GuaranteeCheck): readonly SamplerId[] =>
  isUniformOnly ? ['uniform'] : SAMPLER_IDS;

/** Far enough to see the rule of thumb catch up, and to make a curve of a single draw. */
export const drawsCharted = (draws: number): number => Math.max(9, draws * 3);

/** Never rounds a chance up to certainty. */
export const formatChance = (chance: number): string =>
  chance > 0.99995 && chance < 1 ? '>99.99%' : formatPercent(chance, chance > 0.99 ? 2 : 1);

/** A sampler's chance of reaching the best share: as promised, exactly, and as the runs found it. */
export function chancesOf({ share, best, trial }: GuaranteeCheck, id: SamplerId, draws: number) {
  const single = best?.exact ? best.chances[id] : undefined;
  const hits = trial?.firstHits[id] ?? [];
  return {
    promised: (id === 'uniform' ? confidenceOf : ruleOfThumbConfidence)(share, draws),
    exact: single === undefined ? undefined : confidenceOf(single, draws),
    found: hits.length > 0 ? successRate(hits, draws) : undefined,
  };
}

/** How far a share of so many runs strays from the true chance, 19 times in 20 (Agresti and Coull's interval). */
export function marginOf(found: number, runs: number): number {
  const centre = (found * runs + 2) / (runs + 4);
  return 1.96 * Math.sqrt((centre * (1 - centre)) / (runs + 4));
}

function sentenceOf(check: GuaranteeCheck): string {
  const { share, draws, best, trial, isDone } = check;
  const [uniform, polarised] = [chancesOf(check, 'uniform', draws), chancesOf(check, 'polarised', draws)];
  const promise = `${plural(draws, 'uniform draw')} ${draws === 1 ? 'reaches' : 'reach'} the ${bestName(share)} with a chance of at least ${formatChance(uniform.promised)}`;
  if (!isDone || !best || uniform.found === undefined) return `${promise}, whatever the plant’s size.`;
  const runs = trial!.firstHits.uniform.length;
  const [uniformRuns, polarisedRuns] = [uniform, polarised].map(({ found }) => formatCount(found! * runs));
  const chance = uniform.exact ?? uniform.promised;
  const spread = Math.ceil(1.96 * Math.sqrt(runs * chance * (1 - chance)));
  const expected = `${formatCount(chance * runs)} expected${spread > 0 ? `, give or take ${spread}` : ''}`;
  const comparison = check.isUniformOnly ? '' : `; with polarised draws, ${polarisedRuns} did`;
  return `${promise}. Of ${plural(runs, 'run')}, ${uniformRuns} found ${formatMoney(check, best.threshold)} or less (${expected})${comparison}.`;
}

/** The chance of success against the number of draws. */
export function guaranteeStep(check: GuaranteeCheck): Step<never> {
  const { share, draws, isUniformOnly } = check;
  const most = drawsCharted(draws);
  const dotted = ranksBetween(0, most, 25);
  const lined = [...new Set([...ranksBetween(0, most, 121), ...dotted, draws])].sort(ascending);
  const pointsOf = (id: SamplerId, which: 'promised' | 'exact' | 'found') =>
    (which === 'found' ? dotted.slice(1) : lined).flatMap((x) => {
      const y = chancesOf(check, id, x)[which];
      return y === undefined ? [] : [{ x, y, text: formatChance(y) }];
    });
  const series: Series[] = [
    { name: 'The promise', colour: 'neutral', look: 'line', points: pointsOf('uniform', 'promised') },
    {
      name: 'Rule of thumb',
      colour: 'neutral',
      look: 'dashed',
      points: isUniformOnly ? [] : pointsOf('polarised', 'promised'),
    },
    ...samplersIn(check).flatMap((id): Series[] => {
      const [name, colour] = [methodById(id).name.split(' ')[0], methodColour(id)];
      return [
        { name: `${name}, exact`, colour, look: 'line', points: pointsOf(id, 'exact') },
        {
          name: `${name}, runs`,
          colour,
          look: id === 'uniform' ? 'dots' : 'rings',
          points: pointsOf(id, 'found'),
        },
      ];
    }),
  ];
  return {
    sentence: sentenceOf(check),
    figure: lineChartFigure({
      kind: 'ordinal-optimisation',
      title: `The chance of drawing one of the ${bestName(share)}`,
      across: {
        title: 'Draws, N',
        domain: [0, most],
        whole: true,
        describe: (count) => plural(count, 'draw'),
      },
      up: { title: 'Chance of success', domain: [0, 1], format: (chance) => formatPercent(chance, 3) },
      series: series.filter(({ points }) => points.length > 0),
      marker: { x: draws, name: `N = ${formatCount(draws)}` },
      // The curves end together, where labels would not tell them apart.
      minWidthForLabels: Infinity,
    }),
  };
}
