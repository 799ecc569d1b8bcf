// Hollier's methods step by step, each step with a sentence. Figures, lessons and exercises all tell them from here.
import { capitalise, formatNumber, formatPercent, listOf } from '../format';
import type { BestLine } from './bestLine';
import { netOf, sameAmount, sumsOf, type FromToChart, type Sums } from './fromTo';
import { hollier1, hollier2, ratioOf, type HollierRound } from './hollier';
import { shareOf, type Line } from './line';

export const LINE_NAMES = { hollier1: 'Hollier 1', hollier2: 'Hollier 2', best: 'Best order' } as const;

/** A sum or a ratio of one machine, at the edge of the chart. */
export interface MarginEntry {
  readonly machine: number;
  readonly of: 'from' | 'to' | 'ratio';
}

export interface LineStep {
  readonly sentence: string;
  readonly sums: Sums;
  readonly struck: readonly number[];
  readonly showsRatios?: boolean;
  /** What decides this step. */
  readonly marked: readonly MarginEntry[];
  /** The line so far: a machine or nothing for each place. */
  readonly places: readonly (number | undefined)[];
}

export const formatAmount = (amount: number): string => formatNumber(amount, Math.abs(amount) < 1000 ? 2 : 0);

export const formatRatio = (ratio: number): string => (ratio === Infinity ? '∞' : formatNumber(ratio, 2));

/** "Lathe", but "machine 3". */
export function machinesNamed({ machines }: FromToChart, places: readonly number[]): string {
  const names = places.map((place) => machines[place]!);
  const noun = names.every((name) => /\p{L}{3}/u.test(name)) ? '' : `machine${names.length > 1 ? 's' : ''} `;
  return noun + listOf(names, 4);
}

const opening = (text: string) => (text.startsWith('machine') ? capitalise(text) : text);

/** The largest move, and where work enters and leaves. `unit` may be empty. */
export function describeChart(chart: FromToChart, unit: string): string {
  if (chart.moves.length === 0) return 'Nothing moves between these machines.';
  const { from, to, amount } = chart.moves.reduce((a, b) => (b.amount > a.amount ? b : a));
  const sums = sumsOf(chart);
  const withNet = (sign: number) =>
    [...chart.machines.keys()]
      .filter((machine) => netOf(sums, machine) * sign > 0)
      .sort((a, b) => (netOf(sums, b) - netOf(sums, a)) * sign);
  const [entries, exits] = [withNet(1), withNet(-1)];
  const name = (...machines: number[]) => machinesNamed(chart, machines);
  const ends =
    entries.length > 0 && exits.length > 0
      ? ` Work enters at ${name(...entries)}, and leaves at ${name(...exits)}.`
      : '';
  return `The largest flow is ${formatAmount(amount)}${unit && ` ${unit}`}, from ${name(from)} to ${name(to)}.${ends}`;
}

function firstStep(chart: FromToChart): LineStep {
  return {
    sentence:
      'Add up each row: that is the machine’s From, all that it sends. Add up each column: that is its To, all that it receives.',
    sums: sumsOf(chart),
    struck: [],
    marked: [],
    places: chart.machines.map(() => undefined),
  };
}

function explainRound(chart: FromToChart, round: HollierRound): string {
  const { sums, left, skipped, smallest, smallestTo, smallestFrom, first, last } = round;
  const name = (...machines: readonly number[]) => machinesNamed(chart, machines);
  if (left.length === 1) return `Only ${name(first!)} is left, and it takes the free place.`;
  if (smallest === undefined)
    return `Each machine that is left has equal From and To, so the first in the chart, ${name(first!)}, takes the first free place.`;
  const amount = formatAmount(smallest);
  const choice =
    first !== undefined && last !== undefined
      ? `The smallest sum is ${amount}: both the To of ${name(first)}, which takes the first free place, and the From of ${name(last)}, which takes the last.`
      : first !== undefined
        ? `The smallest sum is ${amount}, the To of ${name(first)}, which takes the first free place.`
        : `The smallest sum is ${amount}, the From of ${name(last!)}, which takes the last free place.`;
  const explainTie = ([winner, ...others]: readonly number[], sum: string) => {
    if (others.length === 0) return '';
    const [own, next] = [ratioOf(sums, winner!), ratioOf(sums, others[0]!)];
    const why = sameAmount(own, next)
      ? 'comes first in the chart'
      : `has the smaller From/To, ${formatRatio(own)}`;
    return `${opening(name(...others))} ${others.length > 1 ? 'have' : 'has'} the same ${sum}, but ${name(winner!)} ${why}.`;
  };
  const passed = skipped.filter((machine) => sums.to[machine]! <= smallest);
  return [
    ...(passed.length > 0 ? [`Skip ${name(...passed)}, whose From and To are equal.`] : []),
    choice,
    explainTie(smallestTo, 'To'),
    explainTie(smallestFrom, 'From'),
  ]
    .filter(Boolean)
    .join(' ');
}

export function hollier1Steps(chart: FromToChart): LineStep[] {
  const { order, rounds } = hollier1(chart);
  const placedIn = ({ first, last }: HollierRound) => [first ?? [], last ?? []].flat();
  const steps = rounds.map((round, index): LineStep => {
    const struck = rounds.slice(0, index).flatMap(placedIn);
    const placed = new Set([...struck, ...placedIn(round)]);
    const again =
      index > 0 && round.left.length > 1
        ? `Strike out ${machinesNamed(chart, placedIn(rounds[index - 1]!))}, and add again. `
        : '';
    return {
      sentence: again + explainRound(chart, round),
      sums: round.sums,
      struck,
      marked: [
        ...round.smallestTo.map((machine) => ({ machine, of: 'to' as const })),
        ...round.smallestFrom.map((machine) => ({ machine, of: 'from' as const })),
      ],
      places: order.map((machine) => (placed.has(machine) ? machine : undefined)),
    };
  });
  return [firstStep(chart), ...steps];
}

export function hollier2Steps(chart: FromToChart): LineStep[] {
  const { order, sums } = hollier2(chart);
  const start = firstStep(chart);
  const dividing =
    'Divide each From by its To. A machine with a high ratio sends more than it receives, so it belongs early. A To of 0 counts as infinite.';
  const steps = order.map((machine, place): LineStep => {
    const [ratio, from, next] = [ratioOf(sums, machine), sums.from[machine]!, order[place + 1]];
    const arithmetic = `${formatAmount(from)} / ${formatAmount(sums.to[machine]!)} = ${formatRatio(ratio)}`;
    const name = machinesNamed(chart, [machine]);
    const tie =
      next !== undefined && sameAmount(ratio, ratioOf(sums, next))
        ? ` ${opening(machinesNamed(chart, [next]))} has the same ratio, but ${sameAmount(from, sums.from[next]!) ? 'comes later in the chart' : 'a smaller From'}.`
        : '';
    const rank = place === 0 ? 'largest' : next === undefined ? 'smallest' : 'next largest';
    return {
      ...start,
      sentence: `${opening(name)} has the ${rank} ratio, ${arithmetic}, and takes place ${place + 1}.${tie}`,
      showsRatios: true,
      marked: [{ machine, of: 'ratio' }],
      places: order.map((other, index) => (index <= place ? other : undefined)),
    };
  });
  return [start, { ...start, sentence: dividing, showsRatios: true }, ...steps];
}

export const nameOfBestLine = ({ isProven }: BestLine): string =>
  isProven ? LINE_NAMES.best : 'Best order found';

/** `subject` is what made the line, such as "Hollier 1" or "your order". */
export function compareLines(subject: string, line: Line, best: BestLine): string {
  const percent = (of: Line, kind: 'inSequence' | 'backtracking') => formatPercent(shareOf(of, kind));
  const own = `With ${subject}, ${percent(line, 'backtracking')} of the moves go backwards and ${percent(line, 'inSequence')} go to the next machine.`;
  const rival = `The ${nameOfBestLine(best).toLowerCase()}`;
  const differs = (kind: 'inSequence' | 'backtracking') => !sameAmount(line[kind], best[kind]);
  if (
    differs('backtracking')
      ? line.backtracking < best.backtracking
      : differs('inSequence') && line.inSequence > best.inSequence
  )
    return `${own} That beats the best order that the search found.`;
  if (differs('backtracking'))
    return `${own} ${rival} has less backtracking: ${percent(best, 'backtracking')}.`;
  if (differs('inSequence'))
    return `${own} ${rival} has the same backtracking, but ${percent(best, 'inSequence')} in sequence.`;
  return `${own} ${best.isProven ? 'No order is better.' : 'The search found no better order.'}`;
}
