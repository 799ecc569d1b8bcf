import { least, min } from 'd3';
import { Footprints, Pause } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { tidy } from '../../../core/format';
import { methodById, methodsFor } from '../../../core/methods/registry';
import { arrange, type Arrangement } from '../../../core/model/arrange';
import { costLayout } from '../../../core/model/cost';
import { rocLayout } from '../../../core/model/layout';
import type { Layout, Problem } from '../../../core/model/problem';
import { formatMoney, moneyHeading } from '../../../core/model/units';
import { convergenceFigure } from '../../../figures/charts/convergence';
import { matrixFigure } from '../../../figures/matrix/matrixFigure';
import { layoutScene } from '../../../figures/matrix/scenes';
import { useAnswer } from '../../../state/answer';
import { useDisplay } from '../../../state/display';
import { useProblem } from '../../../state/document';
import { isUnderWay, useRace } from '../../../state/race';
import { useSetting } from '../../../state/view';
import { Button } from '../../../ui/Button';
import { Checkbox } from '../../../ui/Checkbox';
import { Segmented } from '../../../ui/Segmented';
import { Sentence } from '../../../widgets/Player';
import { Stage } from '../../../widgets/Stage';
import { Workspace } from '../../../widgets/Workspace';
import { curvesOf, effortOf, resultsOf, type Choice, type Result } from './curves';
import { RaceClicker } from './RaceClicker';
import { RaceControl } from './RaceControl';
import { RacePanel } from './RacePanel';
import { factsOf, RaceTable, type BestKnown } from './RaceTable';
import { AXIS, IS_LOG, SEPARATE, useChosenMethods } from './settings';
import { switchToTrials, TRIALS_OF } from './trials';
import { TrialsView } from './TrialsView';
import { useExhaustiveSeconds } from './useExhaustiveSeconds';

const AXES = [
  { value: 'evaluations', label: 'Evaluations' },
  { value: 'seconds', label: 'Time' },
] as const;
const MIN_SECONDS = 1e-4;

function useBestKnown(results: readonly Result[]): BestKnown {
  const problem = useProblem();
  const answer = useAnswer(({ best, report }) => (best.problem === problem ? report : undefined));
  const fitting = [...results.map(({ report }) => report), ...(answer ? [answer] : [])].filter(
    ({ layout }) => !factsOf(problem, layout).breaksLimits,
  );
  const cost =
    min(fitting.length > 0 ? fitting : results.map(({ report }) => report), (report) => report.cost) ?? 0;
  const isProven = fitting.some(({ proven }) => proven);
  return useMemo(() => ({ cost, isProven }), [cost, isProven]);
}

/** On a projector, a longer table would leave the chart too little room. */
const MAX_ROWS_PRESENTED = 4;

/** Cells are named like their nearest in the answer, and one that does not change keeps its name. */
function useRaceArrangement(problem: Problem, layout: Layout): Arrangement {
  const arrangeNext = (last?: Arrangement) => ({
    layout,
    shown: arrange(problem, layout, useAnswer.getState().best, last),
  });
  const [last, setLast] = useState(() => arrangeNext());
  if (last.layout === layout && last.shown.problem === problem) return last.shown;
  const next = arrangeNext(last.shown);
  setLast(next);
  return next.shown;
}

function Race({ views }: { views: ReactNode }) {
  const problem = useProblem();
  const { runs, wasClearedByEdit } = useRace();
  const [effort, isLog] = [useSetting(AXIS), useSetting(IS_LOG)];
  const results = useMemo(() => resultsOf(runs), [runs]);
  const bestKnown = useBestKnown(results);
  const start = useMemo(() => rocLayout(problem.plant), [problem]);

  const [choice, setChoice] = useState<Choice>();
  if (choice && results.length === 0) setChoice(undefined);
  const run =
    results.find(({ method, seed }) => method === choice?.method && seed === choice.seed) ??
    least(results, ({ report }) => report.cost);
  const moment = choice?.moment;
  const layout = (moment ?? run)?.report.layout ?? start;
  const arrangement = useRaceArrangement(problem, layout);
  const remark = factsOf(problem, layout).breaksLimits ? ' (breaks a limit)' : '';
  const title = `${run ? methodById(run.method).name : 'The start'}: ${formatMoney(problem.plant, arrangement.cost, 2)}${remark}`;
  const matrix = useMemo(() => matrixFigure(layoutScene(arrangement, title)), [arrangement, title]);

  const startCost = useMemo(() => costLayout(problem, start).cost, [problem, start]);
  const presenting = useDisplay((display) => display.presenting);
  const methodCount = new Set(results.map(({ method }) => method)).size;
  const hasTable = !presenting || methodCount <= MAX_ROWS_PRESENTED;
  const chosenMethod = methodCount > 1 ? run?.method : undefined;
  const chart = useMemo(() => {
    const money = (cost: number) => formatMoney(problem.plant, cost, 2);
    const level = (name: string, y: number) => ({ name, y: tidy(y), text: money(y) });
    const curves = curvesOf(results, effort, { money, chosenMethod, namesCosts: !hasTable });
    const hasBand = curves.some(({ points }) => points[0]?.low !== undefined);
    return convergenceFigure({
      title: hasBand ? 'Best cost so far, median of the runs' : 'Best cost so far',
      xTitle: effort === 'seconds' ? 'Seconds' : 'Evaluations',
      yTitle: moneyHeading(problem.plant, 'Cost'),
      allowsLogY: true,
      isLog,
      isWhole: effort === 'evaluations',
      leastX: effort === 'seconds' ? MIN_SECONDS : 1,
      curves,
      levels: [
        level('Start', startCost),
        ...(bestKnown.cost > 0 ? [level(bestKnown.isProven ? 'Optimum' : 'Best known', bestKnown.cost)] : []),
      ],
      chosen: moment && { x: effortOf(moment, effort), y: moment.report.cost },
      legend: hasBand ? [{ label: 'Middle half of the runs', symbol: 'area', colour: 'neutral' }] : [],
    });
  }, [problem, results, effort, isLog, startCost, bestKnown, moment, chosenMethod, hasTable]);

  const bar = (
    <>
      {views}
      <div className="ml-auto flex items-center gap-3">
        <Segmented label="Plot against" choices={AXES} value={effort} onChange={AXIS.set} />
        <Checkbox checked={isLog} onChange={IS_LOG.set}>
          Log axes
        </Checkbox>
      </div>
    </>
  );
  const hasPicker = useDisplay(({ figureOnly }) => !figureOnly) && !presenting;
  const isRacing = runs.some(isUnderWay);
  const invitation = wasClearedByEdit
    ? 'The plant has changed, so the last results no longer hold. Press Run to race again.'
    : `${hasPicker ? 'Pick methods and press Run. Each' : 'Each method'} starts from the cells that reordering finds.`;
  const isExhaustive = useChosenMethods().some(({ id }) => id === 'exhaustive');
  // A run that has ended is best understood from its start.
  const stepThrough = run && (
    <Button
      icon={isRacing ? Pause : Footprints}
      title={`What ${methodById(run.method).name.toLowerCase()} tried, and why it kept or dropped it. Pick another method in the table, or a moment on the chart.`}
      onClick={() =>
        switchToTrials(
          run.method,
          run.seed,
          (moment ?? (run.status === 'done' ? undefined : run))?.report.evaluations,
        )
      }
    >
      {isRacing ? 'Pause and step through' : 'Step through'}
    </Button>
  );
  const control = (
    <>
      <RaceControl exhaustive={useExhaustiveSeconds(isExhaustive, useSetting(SEPARATE))} />
      {stepThrough}
    </>
  );
  return (
    <Workspace views={bar} panel={<RacePanel control={control} />}>
      {/* Where the panel is far below the chart, or hidden. */}
      <div className="flex flex-col gap-2 px-4 pt-2 wide:hidden presenting:flex presenting:flex-row presenting:flex-wrap presenting:items-center presenting:*:min-w-48">
        {control}
      </div>
      <div className="flex min-h-0 flex-1 flex-col wide:grid wide:grid-cols-[3fr_2fr] wide:grid-rows-1 presenting:wide:grid-cols-[2fr_1fr]">
        <Stage figure={chart} glide={isRacing ? 0 : 400} onPick={setChoice} />
        <Stage figure={matrix} glide={isRacing ? 250 : undefined} />
      </div>
      {results.length > 0 ? (
        hasTable && (
          <RaceTable
            problem={problem}
            results={results}
            bestKnown={bestKnown}
            shown={run}
            onChoose={setChoice}
          />
        )
      ) : (
        <div className="border-t border-line">
          <Sentence>{isRacing ? 'Starting…' : invitation}</Sentence>
        </div>
      )}
      <RaceClicker />
      <p role="status" className="sr-only">
        {!isRacing && run && `The race has ended. ${title}.`}
      </p>
    </Workspace>
  );
}

export default function RaceView({ views }: { views: ReactNode }) {
  const id = useSetting(TRIALS_OF);
  const method = methodsFor(useProblem().plant).find((candidate) => candidate.id === id);
  return method ? <TrialsView views={views} method={method} /> : <Race views={views} />;
}
