import { useMemo } from 'react';
import type { Comparison } from '../../../core/simulation/compare';
import type { CurveKind } from '../../../core/simulation/curves';
import { describeCurve } from '../../../core/simulation/describeCurve';
import type { Experiment } from '../../../core/simulation/network';
import type { Figure } from '../../../figures/kit/figure';
import { curveFigure } from '../../../figures/simulation/curveFigure';
import { splitFigure } from '../../../figures/simulation/splitFigure';
import { stationsFigure } from '../../../figures/simulation/stationsFigure';
import { useJob } from '../../../state/jobs';
import { useSetting } from '../../../state/view';
import { Segmented } from '../../../ui/Segmented';
import { useLatest } from '../../../ui/useLatest';
import { Sentence } from '../../../widgets/Player';
import { Stage } from '../../../widgets/Stage';
import { CHART } from './settings';
import type { Shown } from './useResult';
import { SIMULATING, Waiting } from './Waiting';

const CHARTS = [
  { value: 'split', label: 'Breakdown' },
  { value: 'stations', label: 'Stations' },
  { value: 'batch', label: 'Batch size' },
  { value: 'utilisation', label: 'Utilisation' },
] as const;

/** A curve grows point by point; one that replaces another appears when it is whole. */
function useCurve(experiment: Experiment, kind: CurveKind | undefined, isReady: boolean) {
  const input = useMemo(() => (kind && isReady ? { experiment, kind } : null), [experiment, kind, isReady]);
  const { report, status, error } = useJob('leadTimeCurve', input);
  const drawn = useMemo(
    () => report && { kind: report.kind, figure: curveFigure(experiment, report) },
    [experiment, report],
  );
  const whole = useLatest(status === 'done' ? drawn : undefined);
  const sentence =
    report && status === 'done'
      ? describeCurve(experiment, report)
      : `${SIMULATING}${report ? `: point ${Math.min(report.points.length + 1, report.xs.length)} of ${report.xs.length}` : ''}…`;
  return whole?.kind === kind
    ? { figure: whole?.figure, isStale: status !== 'done', sentence, error }
    : { figure: drawn?.figure, isStale: false, sentence, error };
}

interface ChartStageProps {
  shown: Shown<Comparison>;
  sentence: string;
}

export function ChartStage({ shown: { experiment, result, isStale }, sentence }: ChartStageProps) {
  const chart = useSetting(CHART);
  const kind = chart === 'batch' || chart === 'utilisation' ? chart : undefined;
  const curve = useCurve(experiment, kind, !isStale);
  const bars = useMemo(
    () => (chart === 'stations' ? stationsFigure : splitFigure)(experiment, result),
    [chart, experiment, result],
  );
  const view: { figure?: Figure<never>; isStale: boolean; sentence: string; error?: string } = kind
    ? curve
    : { figure: bars, isStale, sentence };
  return (
    <>
      <div className="px-3 pt-2 presenting:hidden">
        <Segmented label="Chart of lead time" choices={CHARTS} value={chart} onChange={CHART.set} />
      </div>
      {view.figure && !view.error ? (
        <Stage figure={view.figure} isStale={view.isStale} glide={300} />
      ) : (
        <Waiting error={view.error} />
      )}
      <div className="border-t border-line">
        <Sentence>{view.sentence}</Sentence>
      </div>
    </>
  );
}
