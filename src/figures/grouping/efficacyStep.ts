import { plural } from '../../core/format';
import type { EfficacyProgress } from '../../core/grouping/bestEfficacy';
import { formatMeasure } from '../../core/grouping/formulas';
import type { Plant } from '../../core/model/plant';
import type { Axis } from '../../core/roc/rankOrder';
import { convergenceFigure } from '../charts/convergence';
import type { Step } from '../kit/figure';
import { sideBySide } from '../kit/sideBySide';
import { groupingFigure, type GroupingHit } from './groupingFigure';

export interface EfficacyRun {
  /** Each improvement, and last the latest report. */
  readonly reports: readonly EfficacyProgress[];
  readonly isRunning: boolean;
}

/** The convergence curve beside the best grouping so far. */
export function efficacyStep(
  plant: Plant,
  { reports, isRunning }: EfficacyRun,
  rowAxis: Axis,
): Step<GroupingHit> {
  const [first, latest] = [reports[0]!, reports.at(-1)!];
  const points = reports.map(({ evaluations, efficacy }) => ({ x: evaluations, y: efficacy }));
  const curve = convergenceFigure<GroupingHit>({
    title: 'Best efficacy so far',
    xTitle: 'Moves tried',
    yTitle: 'Grouping efficacy',
    isLog: true,
    isWhole: true,
    curves: [{ name: 'Best', colour: 'accent', points }],
  });
  const matrix = groupingFigure(
    plant,
    latest.grouping,
    `Its grouping: ${plural(latest.grouping.length, 'cell')}`,
    rowAxis,
  );
  const [start, end] = [formatMeasure(first.efficacy), formatMeasure(latest.efficacy)];
  const moves = plural(latest.evaluations, 'move');
  const result =
    latest.efficacy > first.efficacy
      ? `raises efficacy from ${start} to ${end} in ${moves}`
      : `finds nothing above the ${start} of a single cell in ${moves}`;
  const status = latest.efficacy === 1 ? 'nothing can be higher' : 'that is the best found, not a proof';
  return {
    // A screen reader announces each new sentence, so it holds still while the search runs.
    sentence: isRunning
      ? 'Searching: machines and parts move between cells, and the best grouping so far is kept.'
      : `Moving machines and parts between cells ${result}; ${status}.`,
    figure: {
      ...sideBySide('efficacy', 'Best efficacy: the search', [{ ...curve, legend: [] }, matrix]),
      table: curve.table,
    },
  };
}
