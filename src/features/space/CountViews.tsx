import { RotateCw } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { MAX_PARTS_TIMED } from '../../core/partitions/runningTimes';
import type { Step } from '../../figures/kit/figure';
import { blockSavingsStep } from '../../figures/space/blockSavings';
import { countingSteps, stirlingNumbers, triangleNumbers } from '../../figures/space/countingSteps';
import { growthStep } from '../../figures/space/growth';
import { timeStep } from '../../figures/space/timeChart';
import { useBareProblem } from '../../state/bareProblem';
import { usePlant } from '../../state/document';
import { useJob } from '../../state/jobs';
import { useSetting } from '../../state/view';
import { Button } from '../../ui/Button';
import { Hint } from '../../ui/Note';
import { Progress } from '../../ui/Progress';
import { Section } from '../../ui/Section';
import { Panel } from '../../widgets/Panel';
import { Story } from '../../widgets/Player';
import { Term } from '../../widgets/Term';
import { CountSlider, Failure } from './controls';
import { ROWS, RULES, STIRLING_STEP, TRIANGLE_STEP } from './settings';
import { StaticStep } from './stages';

const TABLES = {
  stirling: {
    numbers: stirlingNumbers,
    cursor: STIRLING_STEP,
    rule: (
      <>
        Each entry is a <Term name="Stirling number" />. The last part stands alone or joins one of the k
        families, so S(n,k) = S(n−1,k−1) + k × S(n−1,k).
      </>
    ),
  },
  triangle: {
    numbers: triangleNumbers,
    cursor: TRIANGLE_STEP,
    rule: 'A row starts with the end of the row above. Every other entry is the number to its left plus the one above that.',
  },
};

function TableView({ id }: { id: keyof typeof TABLES }) {
  const { numbers, cursor, rule } = TABLES[id];
  const [rows, partCount] = [useSetting(ROWS), usePlant().parts.length];
  const steps = useMemo(() => countingSteps(numbers(rows), partCount), [numbers, rows, partCount]);
  const panel = (
    <Section>
      <CountSlider label="Rows" setting={ROWS} rule={RULES.rows} />
      <Hint>
        {rule} Row n ends with the <Term name="Bell number" /> B(n), the number of layouts of n parts.
      </Hint>
      <Hint>Point at a number to see where it comes from, or play to fill in the table.</Hint>
    </Section>
  );
  return (
    <>
      <Panel>{panel}</Panel>
      <Story cursor={cursor} steps={steps} glide={400} />
    </>
  );
}

export const StirlingView = () => <TableView id="stirling" />;
export const TriangleView = () => <TableView id="triangle" />;

function ExplainedStep<Value>({ step, children }: { step: Step<Value>; children: ReactNode }) {
  return (
    <>
      <Panel>
        <Section>
          <Hint>{children}</Hint>
        </Section>
      </Panel>
      <StaticStep step={step} />
    </>
  );
}

export function GrowthView() {
  const partCount = usePlant().parts.length;
  const step = useMemo(() => growthStep(partCount), [partCount]);
  return (
    <ExplainedStep step={step}>
      Each part doubles 2ⁿ, which is a straight line on this scale. The number of layouts curves upwards: each
      part multiplies it by more than the one before did.
    </ExplainedStep>
  );
}

export function BlocksView() {
  const problem = useBareProblem();
  const step = useMemo(() => blockSavingsStep(problem), [problem]);
  return (
    <ExplainedStep step={step}>
      Parts in different <Term name="block">blocks</Term> share no machine, so a cell that mixes them is never
      cheaper. Each block can be searched on its own, and their counts add up.
    </ExplainedStep>
  );
}

export function TimeView() {
  const problem = useBareProblem();
  const [attempt, setAttempt] = useState(0);
  const job = useJob(
    'runningTimes',
    useMemo(() => ({ problem, attempt }), [problem, attempt]),
  );
  const { report, status } = job;
  const step = useMemo(
    () => timeStep(report ?? [], problem.plant.parts.length, status === 'done'),
    [report, problem, status],
  );
  const panel = (
    <Section>
      <Button icon={RotateCw} className="self-start" onClick={() => setAttempt(attempt + 1)}>
        Measure again
      </Button>
      <Hint>
        Each search is timed here and now on this plant’s first 2, 3, … parts, which repeat if there are too
        few. <Term name="exhaustive search">Exhaustive search</Term> is timed until it gets slow, and
        estimated from the number of layouts after that.
      </Hint>
      {status === 'running' && (
        <Progress label="Measuring" fraction={(report?.at(-1)?.parts ?? 0) / MAX_PARTS_TIMED} />
      )}
      <Failure of={job} />
    </Section>
  );
  return (
    <>
      <Panel>{panel}</Panel>
      <StaticStep step={step} glide={0} />
    </>
  );
}
