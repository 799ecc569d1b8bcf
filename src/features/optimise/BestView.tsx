import { useMemo, type ReactNode } from 'react';
import { storySteps } from '../../figures/matrix/storySteps';
import { useAnswer, useAnswerIsProven, useAnswerIsStale } from '../../state/answer';
import { LAST_STEP, stepSetting } from '../../state/playback';
import { CellList, ShoppingList } from '../../widgets/LayoutDetails';
import { Story } from '../../widgets/Player';
import { Workspace } from '../../widgets/Workspace';

const STEP = stepSetting('optimise.step', LAST_STEP);

export function BestView({ views }: { views?: ReactNode }) {
  const best = useAnswer((answer) => answer.best);
  const isProven = useAnswerIsProven();
  const steps = useMemo(() => storySteps(best, isProven), [best, isProven]);
  const panel = (
    <>
      <CellList arrangement={best} />
      <ShoppingList arrangement={best} />
    </>
  );
  return (
    <Workspace views={views} panel={panel}>
      <Story cursor={STEP} steps={steps} playLabel="Play the story" isStale={useAnswerIsStale()} />
    </Workspace>
  );
}
