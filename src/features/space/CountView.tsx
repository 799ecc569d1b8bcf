import { RotateCw } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Problem } from '../../core/model/problem';
import { MOST_PARTS_TIMED } from '../../core/partitions/runningTimes';
import type { Step } from '../../figures/kit/figure';
import { blockSavingsStep } from '../../figures/space/blockSavings';
import { countingSteps, stirlingNumbers, triangleNumbers } from '../../figures/space/countingSteps';
import { growthStep } from '../../figures/space/growth';
import { timeStep } from '../../figures/space/timeChart';
import { usePlant, useProblem } from '../../state/document';
import { useJob } from '../../state/jobs';
import { useSetting } from '../../state/view';
import { Button } from '../../ui/Button';
import { Hint } from '../../ui/Note';
import { Progress } from '../../ui/Progress';
import { Section } from '../../ui/Section';
import { Story } from '../../widgets/Player';
import { Workspace } from '../../widgets/Workspace';
import { CountSlider, Failure, FigureChoice, type ViewProps } from './controls';
import { COUNT, ROWS, RULES, STIRLING_STEP, TRIANGLE_STEP } from './settings';
import { Still } from './stages';

const CHOICES = [
  { value: 'stirling', label: 'Stirling table' },
  { value: 'triangle', label: 'Bell’s triangle' },
  { value: 'growth', label: 'Growth' },
  { value: 'blocks', label: 'Blocks' },
  { value: 'time', label: 'Running time' },
] as const;

const TABLES = {
  stirling: {
    numbers: stirlingNumbers,
    cursor: STIRLING_STEP,
    rule: 'The last part stands alone or joins one of the k families, so S(n,k) = S(n−1,k−1) + k × S(n−1,k). A row adds up to the Bell number B(n), the number of layouts.',
  },
  triangle: {
    numbers: triangleNumbers,
    cursor: TRIANGLE_STEP,
    rule: 'A row starts with the end of the row above. Every other entry is the number to its left plus the one above that. Row n ends with the Bell number B(n), the number of layouts.',
  },
};

function useCountingTable(table: (typeof TABLES)[keyof typeof TABLES] | undefined) {
  const [rows, partCount] = [useSetting(ROWS), usePlant().parts.length];
  const steps = useMemo(
    () => table && countingSteps(table.numbers(rows), partCount),
    [table, rows, partCount],
  );
  if (!table || !steps) return undefined;
  return {
    stage: <Story cursor={table.cursor} steps={steps} />,
    panel: (
      <>
        <CountSlider label="Rows" setting={ROWS} rule={RULES.rows} />
        <Hint>{table.rule}</Hint>
        <Hint>Point at a number to see where it comes from, or play to fill in the table.</Hint>
      </>
    ),
  };
}

function useRunningTimes(isShown: boolean) {
  const problem = useProblem();
  const [attempt, setAttempt] = useState(0);
  const input = useMemo(() => (isShown ? { problem, attempt } : null), [isShown, problem, attempt]);
  const job = useJob('runningTimes', input);
  const { report, status } = job;
  const step = useMemo(
    () => timeStep(report ?? [], problem.plant.parts.length, status === 'done'),
    [report, problem, status],
  );
  if (!isShown) return undefined;
  return {
    stage: <Still step={step} glide={0} />,
    panel: (
      <>
        <Hint>
          Each search is timed here and now on this plant’s first 2, 3, … parts, which repeat if there are too
          few. Exhaustive search is timed until it gets slow, and estimated from the number of layouts after
          that.
        </Hint>
        <Button icon={RotateCw} className="self-start" onClick={() => setAttempt(attempt + 1)}>
          Measure again
        </Button>
        {status === 'running' && (
          <Progress label="Measuring" fraction={(report?.at(-1)?.parts ?? 0) / MOST_PARTS_TIMED} />
        )}
        <Failure of={job} />
      </>
    ),
  };
}

const STILLS = {
  growth: {
    stepFor: (problem: Problem) => growthStep(problem.plant.parts.length),
    hint: 'Each part doubles 2ⁿ, which is a straight line on this scale. The number of layouts curves upwards: each part multiplies it by more than the one before did.',
  },
  blocks: {
    stepFor: blockSavingsStep,
    hint: 'Parts in different blocks share no machine, so a cell that mixes them is never cheaper. Each block can be searched on its own, and their counts add up.',
  },
};

function useStill(still: (typeof STILLS)[keyof typeof STILLS] | undefined) {
  const problem = useProblem();
  const step = useMemo((): Step | undefined => still?.stepFor(problem), [still, problem]);
  return still && step && { stage: <Still step={step} />, panel: <Hint>{still.hint}</Hint> };
}

export function CountView({ views }: ViewProps) {
  const shown = useSetting(COUNT);
  const table = useCountingTable(shown === 'stirling' || shown === 'triangle' ? TABLES[shown] : undefined);
  const still = useStill(shown === 'growth' || shown === 'blocks' ? STILLS[shown] : undefined);
  const times = useRunningTimes(shown === 'time');
  const { stage, panel } = (table ?? still ?? times)!;
  return (
    <Workspace
      views={views}
      panel={
        <>
          <FigureChoice setting={COUNT} choices={CHOICES} />
          <Section>{panel}</Section>
        </>
      }
    >
      {stage}
    </Workspace>
  );
}
