import { maxIndex } from 'd3';
import { useMemo } from 'react';
import { keptInOrder, plural } from '../../core/format';
import { usersOfMachines } from '../../core/model/plant';
import { formatMoney } from '../../core/model/units';
import { divide, unsplit } from '../../core/splitting/splitPlant';
import { matrixFigure } from '../../figures/matrix/matrixFigure';
import {
  BIPARTITIONS_LISTED,
  bipartitionSteps,
  cheapestOf,
  type BipartitionList,
} from '../../figures/space/bipartitionSteps';
import { cellsScene } from '../../figures/splitting/scenes';
import { useBareProblem } from '../../state/bareProblem';
import { useJob } from '../../state/jobs';
import { useSetting } from '../../state/view';
import { Hint } from '../../ui/Note';
import { Section } from '../../ui/Section';
import { Select } from '../../ui/Select';
import { Panel } from '../../widgets/Panel';
import { Player, useStep } from '../../widgets/Player';
import { Stage } from '../../widgets/Stage';
import { BIPARTITIONS_STEP, MACHINE } from './settings';
import { SplitView, EmptyState, Loading } from './stages';
import { useLatest } from '../../ui/useLatest';

function BipartitionStory({ sharing, isStale }: { sharing: BipartitionList; isStale: boolean }) {
  const { problem, machine } = sharing;
  const steps = useMemo(() => bipartitionSteps(sharing), [sharing]);
  const { figure, sentence, index } = useStep(BIPARTITIONS_STEP, steps);
  const shown = sharing.listed[index] ?? cheapestOf(sharing)!;
  const before = useMemo(() => unsplit(problem), [problem]);
  const matrix = useMemo(() => {
    const { after, row, copy } = divide(problem, before, { machine, parts: shown.moved });
    return matrixFigure(
      cellsScene({ problem }, after, `With that copy: ${formatMoney(problem.plant, shown.cost)}`, [
        row,
        copy,
      ]),
    );
  }, [problem, before, machine, shown]);
  return (
    <>
      <SplitView
        main={
          <Stage figure={figure} steps={steps} isStale={isStale} glide={300} onPick={BIPARTITIONS_STEP.set} />
        }
        aside={<Stage figure={matrix} isStale={isStale} />}
      />
      <Player cursor={BIPARTITIONS_STEP} count={steps.length} sentence={sentence} />
    </>
  );
}

export function BipartitionsView() {
  const [problem, label] = [useBareProblem(), useSetting(MACHINE)];
  const { machines } = problem.plant;
  const loads = useMemo(() => usersOfMachines(problem.plant).map((parts) => parts.length), [problem]);
  const named = machines.findIndex((candidate) => candidate.label === label);
  const machine = named < 0 ? maxIndex(loads) : named;
  const canShare = loads[machine]! > 1;
  const input = useMemo(
    () => (canShare ? { problem, machine, maxListed: BIPARTITIONS_LISTED } : null),
    [canShare, problem, machine],
  );
  const { report, error } = useJob('bipartitions', input);
  const fresh = useMemo(() => report && { ...report, problem, machine }, [report, problem, machine]);
  const sharing = useLatest(fresh);
  const panel = (
    <Section>
      <Select
        label="Machine"
        choices={machines.map(({ label }, index) => ({
          value: label,
          label: `${keptInOrder(label)} (${plural(loads[index]!, 'part')})`,
        }))}
        value={machines[machine]!.label}
        onChange={MACHINE.set}
      />
      <Hint>
        The first part stays, and each of the others stays or goes, which is counting in binary. Leaving out
        the way in which none goes, k parts have 2<sup>k−1</sup> − 1 bipartitions.
      </Hint>
      <Hint>A copy can pay only where the block falls in two.</Hint>
    </Section>
  );
  return (
    <>
      <Panel>{panel}</Panel>
      {canShare &&
        (sharing && !error ? (
          <BipartitionStory sharing={sharing} isStale={!fresh} />
        ) : (
          <Loading label="Costing the bipartitions" error={error} />
        ))}
      {!canShare && (
        <EmptyState>
          <p className="text-center">
            Machine {machines[machine]!.label} serves {loads[machine] === 1 ? 'only one part' : 'no part'}, so
            there is nothing to share with a copy.
          </p>
        </EmptyState>
      )}
    </>
  );
}
