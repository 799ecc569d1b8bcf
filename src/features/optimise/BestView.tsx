import { useMemo, type ReactNode } from 'react';
import { storySteps } from '../../figures/matrix/storySteps';
import { useAnswer, useAnswerIsProven, useAnswerIsStale } from '../../state/answer';
import { LAST_STEP, stepSetting } from '../../state/playback';
import { Story } from '../../widgets/Player';
import { BestWorkspace } from './BestWorkspace';

const STEP = stepSetting('optimise.step', LAST_STEP);

export function BestView({ views }: { views?: ReactNode }) {
  const best = useAnswer((answer) => answer.best);
  const isProven = useAnswerIsProven();
  const steps = useMemo(() => storySteps(best, isProven), [best, isProven]);
  return (
    <BestWorkspace views={views}>
      <Story cursor={STEP} steps={steps} playLabel="Play the story" isStale={useAnswerIsStale()} />
    </BestWorkspace>
  );
}
