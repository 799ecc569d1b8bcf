import { useMemo } from 'react';
import { layoutOf } from '../../../core/model/arrange';
import type { Plant } from '../../../core/model/plant';
import { formatMoney } from '../../../core/model/units';
import { nextMachines, type DemandDial } from '../../../core/whatif/nextMachines';
import { demandFigure } from '../../../figures/whatif/demandFigure';
import { useAnswer, useAnswerIsProven, useAnswerIsStale } from '../../../state/answer';
import { useDisplay } from '../../../state/display';
import { useProblem } from '../../../state/document';
import { pointAt } from '../../../state/pointing';
import { useSetting } from '../../../state/view';
import { DataTable } from '../../../ui/DataTable';
import { Hint } from '../../../ui/Note';
import { Section } from '../../../ui/Section';
import { ShoppingList } from '../../../widgets/LayoutDetails';
import { Panel } from '../../../widgets/Panel';
import { Sentence } from '../../../widgets/Player';
import { Stage } from '../../../widgets/Stage';
import { PART, UNCHOSEN } from '../settings';
import { DemandDialControl, PartSelect } from './DemandDials';
import { describeNext, describeUnavoidable, formatDemand, placeOf } from './sentences';

const GLIDE_MS = 450;
const MAX_LISTED = 5;

function useDemandDial({ parts }: Plant): DemandDial {
  const id = useSetting(PART);
  const part = parts.findIndex((other) => other.id === id);
  return useMemo(() => (part < 0 ? { kind: 'allDemand' } : { kind: 'partDemand', part }), [part]);
}

export function DemandView() {
  const problem = useProblem();
  const best = useAnswer((answer) => answer.best);
  const fit = useAnswer(({ report }) => report?.fit);
  const proven = useAnswerIsProven();
  const presenting = useDisplay((display) => display.presenting);
  const { plant } = best.problem;
  // For a moment after an edit, the answer's plant has other parts than the present one.
  const [dial, answered] = [useDemandDial(problem.plant), useDemandDial(plant)];
  const next = useMemo(
    () => nextMachines(best.problem, layoutOf(best), answered, MAX_LISTED),
    [best, answered],
  );
  const figure = useMemo(
    () => demandFigure(best, { fit, proven }, answered, next[0]),
    [best, fit, proven, answered, next],
  );
  const controls = (
    <>
      <PartSelect dial={dial} />
      <DemandDialControl dial={dial} />
    </>
  );
  return (
    <>
      <Stage
        figure={figure}
        glide={GLIDE_MS}
        isStale={useAnswerIsStale()}
        onPick={({ parts }) => parts && PART.set(parts[0] === PART.get() ? UNCHOSEN : parts[0]!)}
      />
      {/* A sentence that grew would move the dial from under a finger. */}
      <div className="grid max-wide:min-h-24">
        <Sentence>{describeNext(best, answered, next[0])}</Sentence>
      </div>
      {presenting ? (
        <div className="grid items-start gap-x-8 px-6 pb-3 sm:grid-cols-2">{controls}</div>
      ) : (
        <Panel>
          <Section title="Demand">{controls}</Section>
          {next.length > 0 && (
            <Section title="Next machines for these cells">
              <DataTable
                label="Next machines"
                columns={['Machine', 'Where', 'Above', 'Price']}
                textColumns={2}
                rows={next.map((need) => [
                  <span className="wrap-anywhere">{plant.machines[need.machine]!.label}</span>,
                  <span className="whitespace-nowrap">{placeOf(best, need)}</span>,
                  formatDemand(answered, need.above),
                  need.isSpare ? 'spare' : formatMoney(plant, plant.machines[need.machine]!.price),
                ])}
                onPoint={(row) =>
                  pointAt(
                    row === undefined ? undefined : { machines: [plant.machines[next[row]!.machine]!.id] },
                  )
                }
                className="-mx-2"
              />
              <Hint>
                Moving parts may put a purchase off, and the best layout does so where that pays.{' '}
                {describeUnavoidable(best.problem, answered)}
              </Hint>
            </Section>
          )}
          <ShoppingList arrangement={best} />
        </Panel>
      )}
    </>
  );
}
