import { useMemo } from 'react';
import { ascending } from '../../core/arrays';
import { noteOnMissingRoutes } from '../../core/flow/describeFloor';
import { fromToChart, hasRoutes, type FromToChart } from '../../core/flow/fromTo';
import { listOf } from '../../core/format';
import { capacityOf } from '../../core/model/capacity';
import { idsOf, labelsOf } from '../../core/model/plant';
import { perPeriod } from '../../core/model/units';
import { useAnswer, useAnswerIsStale } from '../../state/answer';
import { useDocument } from '../../state/document';
import { CHART, OWN_CHART } from '../../state/flowWork';
import { useSetting } from '../../state/view';
import type { Choice } from '../../ui/Segmented';
import { WEIGHTING } from './settings';

const PLANT_CHART = 'plant';

export interface ShownChart {
  readonly chart: FromToChart;
  readonly key: string;
  /** What it is the chart of, for titles. */
  readonly subject: string;
  /** What its amounts are, such as "units a year"; empty if that is not known. */
  readonly unit: string;
  /** What it leaves out. */
  readonly notes: readonly string[];
  readonly choices: readonly Choice<string>[];
  readonly isStale: boolean;
}

/** The chosen chart, or else the first that there is: the plant's, a cell's or the user's own. */
export function useChart(): ShownChart | undefined {
  const { problem, cells } = useAnswer((answer) => answer.best);
  const { plant } = problem;
  const own = useDocument(({ flow }) => flow.chart);
  const [wanted, weighting] = [useSetting(CHART), useSetting(WEIGHTING)];
  const isStale = useAnswerIsStale();

  // A cell goes by its first part, so that it stays chosen while the layout changes around it.
  const cellChoices = (cells.length > 1 ? cells : []).map(({ name, parts }) => ({
    value: `cell ${idsOf(plant.parts, parts).sort(ascending)[0]}`,
    label: name,
    parts,
  }));
  const choices: (Choice<string> & { parts?: readonly number[] })[] = [
    ...(hasRoutes(plant) ? [{ value: PLANT_CHART, label: 'The whole plant' }, ...cellChoices] : []),
    ...(own ? [{ value: OWN_CHART, label: 'Your own chart' }] : []),
  ];
  const chosen =
    choices.find(
      ({ value, parts }) =>
        value === wanted || parts?.some((part) => `cell ${plant.parts[part]!.id}` === wanted),
    ) ?? choices[0];
  const [isOwn, family] = [chosen?.value === OWN_CHART, chosen?.parts];
  const ofPlant = useMemo(() => fromToChart(plant, weighting, family), [plant, weighting, family]);
  if (!chosen) return undefined;
  if (isOwn)
    return {
      chart: own!,
      key: OWN_CHART,
      subject: 'your own chart',
      unit: '',
      notes: [],
      choices,
      isStale: false,
    };

  const shared = capacityOf(plant).shared.filter((machine) =>
    family?.some((part) => plant.parts[part]!.needs.includes(machine)),
  );
  const notes = [
    noteOnMissingRoutes(plant),
    shared.length > 0
      ? `Steps on the shared ${listOf(labelsOf(plant.machines, shared))} are outside the cell, and are passed over.`
      : '',
  ];
  return {
    chart: ofPlant,
    key: chosen.value,
    subject: family ? chosen.label : 'the whole plant',
    unit: `${weighting === 'demand' ? 'units' : 'batches'} ${perPeriod(plant)}`,
    notes: notes.filter(Boolean),
    choices,
    isStale,
  };
}
