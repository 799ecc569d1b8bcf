import { useMemo } from 'react';
import type { Place } from '../../figures/matrix/scene';
import { handSteps } from '../../figures/splitting/handSteps';
import { stepIndex } from '../../state/playback';
import { useSetting } from '../../state/view';
import { Button } from '../../ui/Button';
import { Story } from '../../widgets/Player';
import { HAND_STEP } from './settings';
import type { HandSplitting } from './useHandSplits';

export function HandStage({ story, state, choose, toggle, confirm }: HandSplitting) {
  const steps = useMemo(() => handSteps(story), [story]);
  const isAtEnd = stepIndex(useSetting(HAND_STEP), steps.length) === steps.length - 1;
  const { pending } = story;

  function pick(place: Place) {
    // An earlier step shows the lines in other places.
    if (!isAtEnd) return choose(pending?.row, pending?.parts);
    const row = state.order.machines[place.row] ?? pending?.row;
    const part = state.order.parts[place.column];
    if (row === undefined) return;
    if (part !== undefined && state.plant.parts[part]!.needs.includes(row)) toggle(row, part);
    else if (row !== pending?.row) choose(row);
  }

  // On a phone the panel's button is out of sight.
  const tools = pending?.outcome && (
    <Button look="primary" className="wide:hidden" onClick={confirm}>
      Split
    </Button>
  );
  return <Story cursor={HAND_STEP} steps={steps} onPick={pick} tools={tools} />;
}
