// Results in words. Each sentence is built from the numbers that stand beside it.
import { clamp, greatest, range, sum } from '../arrays';
import { SIDES, type Side } from '../flow/floor';
import { capitalise, formatCount, formatNumber, formatPercent, keptInOrder, listOf, plural } from '../format';
import { perPeriod } from '../model/units';
import type { Comparison } from './compare';
import { eventsAnHour, isOverloaded, loadsOf, rawTimeOf } from './loads';
import {
  differClearly,
  LEAD_TIME_PARTS,
  relativeHalfWidth,
  RUNS,
  type Estimate,
  type LeadTimePart,
  type Measures,
} from './measures';
import { batchFactorOn, hoursInPeriod, networkOf, type Experiment } from './network';
import { WIDE_INTERVAL, type Outcome } from './simulate';

export const SIDE_NAMES: Record<Side, string> = { shop: 'One shop', cells: 'Cells' };
const ON_SIDE: Record<Side, string> = { shop: 'in one shop', cells: 'in the cells' };
/** From this load on, a station is why the runs are slow to settle. */
const NEARLY_FULL = 0.9;

/** Three digits, or all of those before the point. */
const decimalsFor = (value: number) => (value > 0 ? clamp(2 - Math.floor(Math.log10(value)), 0, 12) : 0);

const toDecimals = (value: number, decimals: number) =>
  value.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

/** To the decimals of `like`, so that numbers which are added or compared line up. */
export const formatMean = (value: number, like = value): string => toDecimals(value, decimalsFor(like));

const HOURS = { perHour: 1, symbol: 'h', name: 'hours' };
const MINUTES = { perHour: 60, symbol: 'min', name: 'minutes' };

/** For times that stand beside one of `like` hours. */
export const timeUnitFor = (like: number) => (like > 0 && like < 0.5 ? MINUTES : HOURS);

export function formatTime(hours: number, like = hours): string {
  const { perHour, symbol } = timeUnitFor(like);
  return `${formatMean(hours * perHour, like * perHour)}\u00a0${symbol}`;
}

/** "33.7 ± 0.4". The half-width is rounded up, so that it never reads as none. */
export function formatEstimate({ mean, halfWidth }: Estimate, like = mean): string {
  const unit = 10 ** -decimalsFor(like);
  return `${formatMean(mean, like)}\u00a0±\u00a0${formatMean(Math.ceil(halfWidth / unit - 1e-6) * unit || 0, like)}`;
}

/** The shorter lead time. Hours that stand together all take its decimals. */
export const shorterLeadTime = (comparison: Comparison): number =>
  Math.min(...SIDES.map((side) => comparison[side].measures?.leadTime.mean ?? Infinity));

export const scaled = ({ mean, halfWidth }: Estimate, factor: number): Estimate => ({
  mean: mean * factor,
  halfWidth: halfWidth * factor,
});

/** In the unit for `like`, which it does not name. */
export function formatBareTime(hours: Estimate, like = hours.mean): string {
  const { perHour } = timeUnitFor(like);
  return formatEstimate(scaled(hours, perHour), like * perHour);
}

export const formatTimeEstimate = (hours: Estimate, like = hours.mean): string =>
  `${formatBareTime(hours, like)}\u00a0${timeUnitFor(like).symbol}`;

export const formatUtilisation = (utilisation: Estimate): string =>
  `${formatEstimate(scaled(utilisation, 100), 10)}%`;

/** Never 100% for a station that is below it. */
export const formatStationLoad = (load: number): string =>
  formatPercent(isOverloaded({ load }) ? load : Math.min(load, 0.9999), load > 0.99 && load < 1.01 ? 2 : 0);

/** "Lathe", or "Lathe in Cell 2". */
export function nameOfStation(
  { plant, floors }: Omit<Experiment, 'dials'>,
  side: Side,
  station: number,
): string {
  const { machine, room } = floors[side].stations[station]!;
  const { cell } = floors[side].rooms[room]!;
  return plant.machines[machine]!.label + (cell ? ` in ${cell.name}` : '');
}

/** Measured where there was a run, and else from the loads. */
export const utilisationsOf = ({ measures, loads }: Outcome): readonly number[] =>
  measures?.stations.map(({ utilisation }) => utilisation.mean) ?? loads;

/** The busiest station. */
export function bottleneckOf(outcome: Outcome): number {
  const utilisations = utilisationsOf(outcome);
  return greatest(utilisations.keys(), (station) => utilisations[station])!;
}

/** The most loaded first. */
export const overloadedStations = ({ loads }: Pick<Outcome, 'loads'>): number[] =>
  range(loads.length)
    .filter((station) => isOverloaded({ load: loads[station]! }))
    .sort((a, b) => loads[b]! - loads[a]!);

export function describeThroughput({ plant }: Experiment, { throughput }: Measures): string {
  return `${formatEstimate(scaled(throughput, hoursInPeriod(plant)))} units ${perPeriod(plant)}`;
}

export function littlesLaw({ throughput, leadTime, wip }: Measures): string {
  const product = formatMean(throughput.mean * leadTime.mean);
  return `${formatMean(throughput.mean, throughput.mean / 10)} units an hour × ${formatMean(leadTime.mean)}\u00a0h ≈ ${product} units, and ${formatMean(wip.mean)} were counted`;
}

export const describeRuns = ({ hours, warmUp }: Measures): string =>
  `${RUNS} runs of ${formatTime(hours)}, without the first ${formatTime(warmUp)} of each`;

/** What would let the runs settle sooner. */
function remedyFor(experiment: Experiment, side: Side, outcome: Outcome): string {
  const station = greatest(outcome.loads.keys(), (station) => outcome.loads[station])!;
  const load = outcome.loads[station]!;
  if (load >= NEARLY_FULL)
    return `${nameOfStation(experiment, side, station)} is loaded to ${formatStationLoad(load)}, so its queue settles very slowly. Lower the demand, or add a machine there.`;
  const network = networkOf(experiment, side);
  const busiest = greatest(network.streams, ({ rate }) => rate)!;
  const longest = greatest(network.streams, rawTimeOf)!;
  const events = formatCount(Number((eventsAnHour(network) * rawTimeOf(longest)).toPrecision(2)));
  const labelOf = ({ part }: typeof busiest) => experiment.plant.parts[part]!.label;
  return `About ${events} events pass while one batch of ${labelOf(longest)} is made. Use larger batches, above all for ${labelOf(busiest)}, or less variability.`;
}

/** Why a side has no lead time, or only a rough one. */
export function troubleWith(experiment: Experiment, side: Side, outcome: Outcome): string | undefined {
  const where = capitalise(ON_SIDE[side]);
  if (outcome.status === 'overloaded') {
    const stations = overloadedStations(outcome);
    const names = listOf(
      stations.map(
        (at) =>
          `${keptInOrder(nameOfStation(experiment, side, at))} (${formatStationLoad(outcome.loads[at]!)})`,
      ),
      4,
    );
    const verdict =
      stations.length === 1 ? 'is overloaded: its queue grows' : 'are overloaded: their queues grow';
    return `${where}, ${names} ${verdict} without end, so there is no mean lead time.`;
  }
  const remedy = () => remedyFor(experiment, side, outcome);
  if (outcome.status === 'too long')
    return `${where}, a steady lead time would take too long to simulate. ${remedy()}`;
  return relativeHalfWidth(outcome.measures.leadTime) > WIDE_INTERVAL
    ? `${where}, the lead time is only rough. ${remedy()}`
    : undefined;
}

/** The machine type at which `loser` waits longest beyond the other side, and what is different about it. */
function whyLongerWaits(experiment: Experiment, measures: Record<Side, Measures>, loser: Side): string {
  const { plant, floors, dials } = experiment;
  const winner = loser === 'shop' ? 'cells' : 'shop';
  const stationsOf = (side: Side, machine: number) =>
    range(floors[side].stations.length).filter((at) => floors[side].stations[at]!.machine === machine);
  const total = (side: Side, machine: number, read: (station: number) => number) =>
    sum(stationsOf(side, machine).map(read));
  const waitAt = (side: Side, machine: number) =>
    total(side, machine, (at) => measures[side].stations[at]!.waiting);
  const machine = greatest(plant.machines.keys(), (at) => waitAt(loser, at) - waitAt(winner, at))!;
  const copiesOn = (side: Side) => total(side, machine, (at) => floors[side].stations[at]!.copies);
  const [shopWork, cellWork] = SIDES.map((side) => {
    const loads = loadsOf(networkOf(experiment, side));
    return total(side, machine, (at) => loads[at]!.offered);
  }) as [number, number];
  const batches = batchFactorOn('cells', dials) / batchFactorOn('shop', dials);
  const queues = stationsOf('cells', machine).length;
  const reasons =
    loser === 'cells'
      ? [
          queues > 1 && `each cell has its own queue and cannot use another cell’s idle machine`,
          copiesOn('cells') < copiesOn('shop') &&
            `the cells have ${copiesOn('cells')} and one shop has ${copiesOn('shop')}`,
          batches < 1 && cellWork > shopWork * 1.001 && 'smaller batches need more setups',
          batches > 1 && 'larger batches hold a machine longer',
        ]
      : [
          batches < 1 && 'smaller batches free a machine sooner',
          cellWork < shopWork * 0.999 &&
            (batches > 1 ? 'larger batches need fewer setups' : 'one family needs shorter setups'),
          copiesOn('cells') > copiesOn('shop') &&
            `the cells have ${copiesOn('cells')} and one shop has ${copiesOn('shop')}`,
        ];
  const why = listOf(reasons.filter((reason) => reason !== false));
  return `, above all at ${plant.machines[machine]!.label}${why && `, where ${why}`}`;
}

/** Who wins, by how much, and where the difference comes from. */
export function explainComparison(experiment: Experiment, { shop, cells }: Comparison): string {
  if (!shop.measures || !cells.measures) {
    const outcomes = { shop, cells };
    const side = cells.measures ? 'shop' : 'cells';
    const other = side === 'shop' ? 'cells' : 'shop';
    const { measures, status } = outcomes[other];
    const rest = measures
      ? `${SIDE_NAMES[other]} ${other === 'shop' ? 'takes' : 'take'} ${formatTime(measures.leadTime.mean)}.`
      : status === 'overloaded'
        ? `One shop is overloaded at ${nameOfStation(experiment, other, bottleneckOf(shop))}.`
        : 'One shop would take too long to simulate.';
    return `${troubleWith(experiment, side, outcomes[side])} ${rest}`;
  }
  const measures = { shop: shop.measures, cells: cells.measures };
  const [ofShop, ofCells] = [measures.shop.leadTime, measures.cells.leadTime];
  const like = shorterLeadTime({ shop, cells });
  const score = `${formatTime(ofCells.mean, like)} against ${formatTime(ofShop.mean, like)} in one shop`;
  if (!differClearly(ofShop, ofCells))
    return `Cells take ${score}. The intervals overlap, so neither clearly wins.`;

  const loser = ofCells.mean > ofShop.mean ? 'cells' : 'shop';
  const gap = Math.abs(ofCells.mean - ofShop.mean);
  // The reader subtracts the rounded numbers.
  const { perHour } = timeUnitFor(like);
  const asShown = (side: Side, part: LeadTimePart) =>
    Number((measures[side].split[part].mean * perHour).toFixed(decimalsFor(like * perHour))) / perHour;
  const changeOf = (part: LeadTimePart) =>
    (asShown('cells', part) - asShown('shop', part)) * (loser === 'cells' ? 1 : -1);
  const [first, second] = LEAD_TIME_PARTS.toSorted((a, b) => changeOf(b) - changeOf(a));
  const amount = (part: typeof first) =>
    `${formatTime(changeOf(part!), like)} ${loser === 'cells' ? 'more' : 'less'}`;
  const clause = (part: typeof first) =>
    ({
      waiting: () => `waiting takes ${amount(part)}${whyLongerWaits(experiment, measures, loser)}`,
      setup: () => `setups take ${amount(part)}`,
      work: () =>
        experiment.dials.batchFactor === 1 || experiment.dials.batchesInShop
          ? `work takes ${amount(part)}`
          : `work on a ${experiment.dials.batchFactor < 1 ? 'smaller' : 'larger'} batch takes ${amount(part)}`,
      moves: () => `moves take ${amount(part)}`,
    })[part!]();
  const reasons = changeOf(second!) > gap * 0.15 ? [first, second] : [first];
  return `Cells ${loser === 'cells' ? 'lose' : 'win'}: ${score}. ${reasons.map((part) => `${capitalise(clause(part))}.`).join(' ')}`;
}

export const describeCellCount = ({ floors }: Pick<Experiment, 'floors'>): string =>
  plural(floors.cells.rooms.filter(({ cell }) => cell).length, 'cell');

export const formatFactor = (factor: number): string => `×${formatNumber(factor, factor < 0.15 ? 3 : 2)}`;

/** Stands in the place of a missing lead time. */
export const whyNoMean = (experiment: Experiment, side: Side, outcome: Outcome): string =>
  outcome.status === 'overloaded'
    ? `overloaded at ${nameOfStation(experiment, side, bottleneckOf(outcome))}`
    : 'too long to simulate';
