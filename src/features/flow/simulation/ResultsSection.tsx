import type { ReactNode } from 'react';
import { SIDES, type Side } from '../../../core/flow/floor';
import { capitalise } from '../../../core/format';
import { perPeriod } from '../../../core/model/units';
import type { Comparison } from '../../../core/simulation/compare';
import {
  bottleneckOf,
  describeRuns,
  formatBareTime,
  formatEstimate,
  formatMean,
  formatStationLoad,
  formatUtilisation,
  littlesLaw,
  nameOfStation,
  scaled,
  shorterLeadTime,
  SIDE_NAMES,
  timeUnitFor,
  troubleWith,
} from '../../../core/simulation/describe';
import { LEAD_TIME_PARTS, type Measures } from '../../../core/simulation/measures';
import { noticesOf } from '../../../core/simulation/missingData';
import { hoursInPeriod } from '../../../core/simulation/network';
import { Hint, Note } from '../../../ui/Note';
import { More, Section } from '../../../ui/Section';
import { Table } from '../../../ui/Table';
import { Term } from '../../../widgets/Term';
import type { Shown } from './useResult';

const NO_MEAN = { overloaded: 'overloaded', 'too long': 'not known' };

function rowsOf({ experiment, result }: Shown<Comparison>): ReactNode[][] {
  const like = shorterLeadTime(result);
  const row = (heading: ReactNode, cell: (measures: Measures) => ReactNode) => [
    heading,
    ...SIDES.map((side) => result[side].measures).map((measures) => (measures ? cell(measures) : '–')),
  ];
  const leadTime = (side: Side) => {
    const outcome = result[side];
    return (
      <b data-testid={`lead-time-${side}`} className={`font-semibold ${outcome.measures ? '' : 'text-bad'}`}>
        {outcome.status === 'steady'
          ? formatBareTime(outcome.measures.leadTime, like)
          : NO_MEAN[outcome.status]}
      </b>
    );
  };
  const bottleneck = (side: Side) => {
    const [{ measures, loads }, station] = [result[side], bottleneckOf(result[side])];
    return (
      <>
        <span className="block wrap-anywhere">{nameOfStation(experiment, side, station)}</span>
        {measures
          ? formatUtilisation(measures.stations[station]!.utilisation)
          : formatStationLoad(loads[station]!)}
      </>
    );
  };
  return [
    [
      <>
        <Term name="lead time">Lead time</Term>, {timeUnitFor(like).symbol}
      </>,
      ...SIDES.map(leadTime),
    ],
    ...LEAD_TIME_PARTS.map((part) =>
      row(<span className="pl-3">{capitalise(part)}</span>, ({ split }) =>
        split[part].mean > 0 ? formatBareTime(split[part], like) : formatMean(0),
      ),
    ),
    row(
      <>
        <Term name="work in progress">WIP</Term>, units
      </>,
      ({ wip }) => formatEstimate(wip),
    ),
    row(
      <>
        <Term name="throughput">Units</Term> {perPeriod(experiment.plant)}
      </>,
      ({ throughput }) =>
        formatEstimate(scaled(throughput, hoursInPeriod(experiment.plant))).replace('\u00a0', ' '),
    ),
    ['Bottleneck', ...SIDES.map(bottleneck)],
  ];
}

/** `children` are the options behind "More". */
export function ResultsSection({ shown, children }: { shown: Shown<Comparison>; children: ReactNode }) {
  const { experiment, result, isStale } = shown;
  const steady = SIDES.flatMap((side) =>
    result[side].measures ? [{ side, measures: result[side].measures }] : [],
  );
  const notes = [
    ...SIDES.flatMap(
      (side) => (result[side].status !== 'overloaded' && troubleWith(experiment, side, result[side])) || [],
    ),
    ...noticesOf(experiment),
  ];
  return (
    <Section>
      <div
        aria-busy={isStale}
        className={`flex flex-col gap-2 transition-opacity ${isStale ? 'opacity-45 delay-200' : ''}`}
      >
        <Table
          aria-label="Results, with 95% intervals"
          className="w-full text-xs"
          columns={['', ...SIDES.map((side) => SIDE_NAMES[side])]}
          rows={rowsOf(shown)}
          look={{
            head: 'text-muted',
            rowHeading: 'font-normal whitespace-nowrap',
            cell: (column) =>
              `py-px align-top ${column === 0 ? 'text-left' : 'pl-2 text-right tabular-nums'}`,
          }}
        />
        {steady.length > 0 && (
          <Hint>
            <Term name="Little’s law">Little’s law</Term>: throughput × lead time = WIP.
            {steady.map(({ side, measures }) => (
              <span key={side} className="block tabular-nums">
                {SIDE_NAMES[side]}: {littlesLaw(measures)}.
              </span>
            ))}
          </Hint>
        )}
        {notes.map((note) => (
          <Note key={note}>{note}</Note>
        ))}
      </div>
      <More>
        {children}
        <Hint>
          Times are working time, and ± gives a 95% interval.
          {steady.map(({ side, measures }) => ` ${SIDE_NAMES[side]}: ${describeRuns(measures)}.`)}
        </Hint>
      </More>
    </Section>
  );
}
