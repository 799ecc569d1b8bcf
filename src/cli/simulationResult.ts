import { SIDES, type Side } from '../core/flow/floor';
import { formatNumber } from '../core/format';
import type { Comparison } from '../core/simulation/compare';
import {
  bottleneckOf,
  describeCellCount,
  describeRuns,
  describeThroughput,
  explainComparison,
  formatEstimate,
  formatStationLoad,
  formatTime,
  formatTimeEstimate,
  formatUtilisation,
  littlesLaw,
  nameOfStation,
  overloadedStations,
  SIDE_NAMES,
} from '../core/simulation/describe';
import { LEAD_TIME_PARTS } from '../core/simulation/measures';
import { hoursInPeriod, travelOn, type Experiment } from '../core/simulation/network';
import type { Outcome } from '../core/simulation/simulate';
import { printable } from './output';

const rounded = (value: number | undefined, factor = 1) =>
  value === undefined ? null : Number((value * factor).toPrecision(6));

/** One side as JSON. Where there is no steady state, its measures are null. */
export function sideResult(experiment: Experiment, side: Side, outcome: Outcome) {
  const { status, measures, loads } = outcome;
  const period = hoursInPeriod(experiment.plant);
  const nameOf = (station: number) => nameOfStation(experiment, side, station);
  return {
    status,
    leadTime: rounded(measures?.leadTime.mean),
    halfWidth: rounded(measures?.leadTime.halfWidth),
    wip: rounded(measures?.wip.mean),
    wipHalfWidth: rounded(measures?.wip.halfWidth),
    throughput: rounded(measures?.throughput.mean, period),
    throughputHalfWidth: rounded(measures?.throughput.halfWidth, period),
    hoursInPeriod: period,
    ...Object.fromEntries(LEAD_TIME_PARTS.map((part) => [part, rounded(measures?.split[part].mean)])),
    travel: rounded(travelOn(experiment, side)),
    bottleneck: nameOf(bottleneckOf(outcome)),
    overloaded: overloadedStations(outcome).map(nameOf),
    stations: experiment.floors[side].stations.map(({ copies }, station) => ({
      name: nameOf(station),
      copies,
      load: rounded(loads[station]),
      utilisation: rounded(measures?.stations[station]!.utilisation.mean),
      halfWidth: rounded(measures?.stations[station]!.utilisation.halfWidth),
    })),
  };
}

function sideLines(experiment: Experiment, side: Side, outcome: Outcome): string[] {
  const { measures, loads, status } = outcome;
  const station = bottleneckOf(outcome);
  const bottleneck = `Bottleneck: ${nameOfStation(experiment, side, station)}`;
  if (!measures)
    return [
      `  ${SIDE_NAMES[side]}: ${status === 'overloaded' ? 'overloaded' : 'too long to simulate'}`,
      `    ${bottleneck}, loaded to ${formatStationLoad(loads[station]!)}`,
    ];
  const { leadTime, split, wip, stations } = measures;
  return [
    `  ${SIDE_NAMES[side]}: lead time ${formatTimeEstimate(leadTime)}`,
    ...[
      `Of which ${LEAD_TIME_PARTS.map((part) => `${part} ${formatTime(split[part].mean, leadTime.mean)}`).join(', ')}`,
      `Work in progress ${formatEstimate(wip)} units; throughput ${describeThroughput(experiment, measures)}`,
      `Little’s law: ${littlesLaw(measures)}`,
      `${bottleneck}, busy ${formatUtilisation(stations[station]!.utilisation)}`,
      `95% intervals from ${describeRuns(measures)}`,
    ].map((line) => `    ${line}`),
  ];
}

export const describeSimulation = (file: string, experiment: Experiment, comparison: Comparison): string =>
  [
    `${file}: one shop against ${describeCellCount(experiment)}, with variability ${formatNumber(experiment.dials.variability)}`,
    ...SIDES.flatMap((side) => sideLines(experiment, side, comparison[side])),
    `  ${explainComparison(experiment, comparison)}`,
  ]
    .map((line) => printable(line).replaceAll('\u00a0', ' '))
    .join('\n');
