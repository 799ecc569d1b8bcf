import { group, least, median } from 'd3';
import { useMemo, useState } from 'react';
import { formatCount, formatDuration, formatNumber, formatPercent } from '../../../core/format';
import { methodById } from '../../../core/methods/registry';
import { brokenAssumptions } from '../../../core/model/assumptions';
import { costLayout, isCheaper, sameCost } from '../../../core/model/cost';
import { brokenLimits } from '../../../core/model/limits';
import type { Layout, Problem } from '../../../core/model/problem';
import { formatMoney } from '../../../core/model/units';
import { bestShare } from '../../../core/partitions/ranks';
import { useLandscape } from '../../../state/landscape';
import { useSetting } from '../../../state/view';
import { DataTable } from '../../../ui/DataTable';
import { Segmented } from '../../../ui/Segmented';
import { Explain } from '../../../ui/Tip';
import { Term } from '../../../widgets/Term';
import { settledOf, type Choice, type Result } from './curves';
import { MethodMark } from './MethodMark';
import { SEPARATE, SHARE } from './settings';

const NO_SURVEY = 'Layouts are not ranked for a plant with loads, spare or shared machines.';
/** The one that Search space starts with, so that one survey serves both. */
const LANDSCAPE_SEED = 1;

const LISTS = [
  { value: 'methods', label: 'By method' },
  { value: 'runs', label: 'Every run' },
] as const;

/** The optimum where it is proven, and otherwise the best cost known. */
export interface BestKnown {
  readonly cost: number;
  readonly isProven: boolean;
}

const factsByLayout = new WeakMap<Layout, { cells: number; duplicates: number; breaksLimits: boolean }>();

/** Kept, since a live table would otherwise recount every layout many times a second. */
export function factsOf(problem: Problem, layout: Layout) {
  if (!factsByLayout.has(layout)) {
    const costed = costLayout(problem, layout);
    const breaksLimits = brokenLimits(problem, costed).length > 0;
    factsByLayout.set(layout, { cells: layout.length, duplicates: costed.duplicateCount, breaksLimits });
  }
  return factsByLayout.get(layout)!;
}

const gapText = (cost: number, { cost: best }: BestKnown) =>
  sameCost(cost, best) || best === 0 ? '0%' : formatPercent(cost / best - 1, 2);

function MethodName({ method, remark }: { method: string; remark?: string }) {
  return (
    <span className="whitespace-nowrap">
      <MethodMark method={method} /> <span className="ml-1">{methodById(method).name}</span>
      {remark && <span className="text-xs font-normal text-muted"> · {remark}</span>}
    </span>
  );
}

function remarkOn(problem: Problem, { status, report }: Result): string | undefined {
  if (factsOf(problem, report.layout).breaksLimits) return 'breaks a limit';
  if (report.proven) return 'proven optimal';
  return status === 'done' ? undefined : status;
}

interface RaceTableProps {
  problem: Problem;
  results: readonly Result[];
  bestKnown: BestKnown;
  shown?: Choice;
  onChoose: (choice: Choice) => void;
}

export function RaceTable({ problem, results, bestKnown, shown, onChoose }: RaceTableProps) {
  const [list, setList] = useState<'methods' | 'runs'>('methods');
  const [share, separate] = [useSetting(SHARE), useSetting(SEPARATE)];
  const byMethod = [...group(results, ({ method }) => method).values()].map(settledOf);
  const isRepeated = byMethod.length < results.length;
  const canSurvey = brokenAssumptions(problem.plant).length === 0;
  const landscape = useLandscape(problem, separate, LANDSCAPE_SEED, isRepeated && canSurvey);
  const { survey, error = canSurvey ? undefined : NO_SURVEY } = landscape;
  const best = useMemo(() => survey && bestShare(survey.landscape, share / 100), [survey, share]);
  const isGood = (run: Result) => !isCheaper(best!.threshold, run.report.cost);
  const money = (cost: number) => formatMoney(problem.plant, cost, 2);
  const pending = error ? 'unknown' : '…';
  const source = best?.exact ? 'counted over every layout' : 'estimated from uniform draws';
  const goodTitle = (
    <Explain
      tip={
        best
          ? `A cost of ${formatMoney(problem.plant, best.threshold)} or less, ${source}`
          : (error ?? 'Costing all layouts…')
      }
    >
      In the best {formatNumber(share)}%{best?.exact === false && ' (est.)'}
    </Explain>
  );
  const gapTitle = bestKnown.isProven ? 'Gap to optimum' : 'Gap to best known';

  const isSummary = isRepeated && list === 'methods';
  const runs = isSummary ? byMethod.map((own) => least(own, (run) => run.report.cost)!) : results;
  const columns = isSummary
    ? ['Method', 'Runs', 'Best', 'Median', gapTitle, goodTitle, 'Median time']
    : [
        'Method',
        <Term name="seed">Seed</Term>,
        'Cost',
        gapTitle,
        'Cells',
        <Term name="duplicate">Duplicates</Term>,
        <Term name="evaluation">Evaluations</Term>,
        'Time',
        ...(isRepeated ? [goodTitle] : []),
      ];
  const rows = runs.map((run, index) => {
    const { method, seed, report, seconds } = run;
    if (isSummary) {
      const own = byMethod[index]!;
      const middle = median(own, (each) => each.report.cost)!;
      const good = best ? formatPercent(own.filter(isGood).length / own.length, 0) : pending;
      return [
        <MethodName method={method} />,
        own.length,
        money(report.cost),
        money(middle),
        gapText(middle, bestKnown),
        good,
        formatDuration(median(own, (each) => each.seconds)!),
      ];
    }
    const { cells, duplicates } = factsOf(problem, report.layout);
    return [
      <MethodName method={method} remark={remarkOn(problem, run)} />,
      methodById(method).seeded ? seed : '–',
      money(report.cost),
      gapText(report.cost, bestKnown),
      ...[cells, duplicates, report.evaluations].map(formatCount),
      formatDuration(seconds),
      ...(isRepeated ? [best ? (isGood(run) ? 'yes' : 'no') : pending] : []),
    ];
  });
  return (
    <div className="flex min-h-0 shrink-0 flex-col items-start gap-1 border-t border-line px-2 py-1.5 wide:max-h-[36%]">
      {isRepeated && <Segmented label="List" choices={LISTS} value={list} onChange={setList} />}
      <DataTable
        label="Results"
        className="max-h-96 min-h-0 w-full"
        columns={columns}
        rows={rows}
        selected={runs.findIndex(
          ({ method, seed }) => method === shown?.method && (isSummary || seed === shown.seed),
        )}
        onSelect={(row) => onChoose({ method: runs[row]!.method, seed: runs[row]!.seed })}
      />
    </div>
  );
}
