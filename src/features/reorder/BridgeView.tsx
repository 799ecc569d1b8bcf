import { useMemo } from 'react';
import { arrangeGrouping } from '../../core/grouping/bridge';
import { layoutOf } from '../../core/model/arrange';
import { bridgeSteps } from '../../figures/grouping/bridgeSteps';
import type { Steps } from '../../figures/kit/figure';
import { useAnswer, useAnswerIsStale, useOfferLayouts } from '../../state/answer';
import { useProblem } from '../../state/document';
import { CellList, ShoppingList } from '../../widgets/LayoutDetails';
import { Story } from '../../widgets/Player';
import { Workspace } from '../../widgets/Workspace';
import { MethodPanel } from './MethodPanel';
import { BRIDGE_STEP } from './settings';
import { SourcePanel } from './SourcePanel';
import { TallOnPhone } from '../../ui/TallOnPhone';
import { waitingStep, type ViewProps } from './view';

/** The grouping turned into a layout, priced, and set beside the cheapest. */
export function BridgeView({ views, reordering }: ViewProps) {
  const { plant, rowAxis, shown } = reordering;
  const problem = useProblem();
  const layout = useAnswer(({ best }) => best);
  const isProven = useAnswer(({ report }) => report?.proven === true);
  const fits = useAnswer(({ report }) => !report?.fit);
  const isStale = useAnswerIsStale();
  const bridged = useMemo(() => shown && arrangeGrouping(problem, shown.grouping), [problem, shown]);
  useOfferLayouts(
    problem.plant,
    useMemo(() => bridged && [layoutOf(bridged)], [bridged]),
  );
  const steps = useMemo(
    (): Steps =>
      shown && bridged
        ? bridgeSteps(shown, bridged, fits ? { layout, isProven } : undefined, rowAxis)
        : [() => waitingStep({ plant, rowAxis })],
    [plant, rowAxis, shown, bridged, layout, isProven, fits],
  );
  const panel = (
    <>
      <MethodPanel reordering={reordering} isBrief />
      <SourcePanel />
      {bridged && <ShoppingList arrangement={bridged} />}
      {bridged && <CellList arrangement={bridged} />}
    </>
  );
  return (
    <Workspace views={views} panel={panel}>
      <TallOnPhone>
        <Story cursor={BRIDGE_STEP} steps={steps} isStale={isStale || !shown} />
      </TallOnPhone>
    </Workspace>
  );
}
