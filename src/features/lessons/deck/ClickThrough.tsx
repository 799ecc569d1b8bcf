import { useMemo, useState } from 'react';
import type { Slide } from '../../../io/document/plantDocument';
import type { Task } from '../../../io/document/step';
import { LAST_STEP, stepIndex, usePlayback } from '../../../state/playback';
import { Checkbox } from '../../../ui/Checkbox';
import { Hint } from '../../../ui/Note';
import { Slider } from '../../../ui/Slider';
import { shownFigures } from '../../../widgets/shownFigures';
import { useSlideOffers } from '../../../widgets/slideOffers';

/** A task without words: the clicker plays the figure's steps before it turns the page. */
export const playTo = (step: number): Task => ({ ask: '', outcome: '', playTo: step });

function stepsOnScreen({ player }: Slide['scene']) {
  const { story } = useSlideOffers.getState();
  const { shown } = usePlayback.getState();
  if (story) return story.steps;
  if (!shown || shown.cursor.name !== player) return undefined;
  return [...shownFigures.values()].find(({ steps }) => steps?.length === shown.count)?.steps;
}

interface ClickThroughProps {
  slide: Slide;
  /** Its steps are known only while it is on screen. */
  isShown?: boolean;
  onChange: (task: Task | undefined) => void;
}

export function ClickThrough({ slide: { scene, task }, isShown, onChange }: ClickThroughProps) {
  const [steps] = useState(() => (isShown ? stepsOnScreen(scene) : undefined));
  const end = task && 'playTo' in task ? task.playTo : LAST_STEP;
  const first = Number(scene.settings?.[scene.player!] ?? 0);
  const last = steps ? stepIndex(end, steps.length) : end;
  const sentence = useMemo(() => task && steps?.[last]!().sentence, [task, steps, last]);
  const range = `Steps ${first + 1} to ${last === LAST_STEP ? 'the end' : last + 1}`;
  return (
    <>
      <Checkbox checked={!!task} onChange={(plays) => onChange(plays ? playTo(LAST_STEP) : undefined)}>
        Click through the figure’s remaining steps
      </Checkbox>
      {task && (
        <div className="pb-1 pl-6">
          {steps ? (
            <>
              <div className="flex items-center gap-3 text-sm">
                <span className="min-w-32 shrink-0 tabular-nums">{range}</span>
                <Slider
                  label="Last step to show"
                  min={first + 1}
                  max={steps.length - 1}
                  value={last}
                  aria-valuetext={`${last + 1} of ${steps.length}`}
                  onChange={(step) => onChange(playTo(step === steps.length - 1 ? LAST_STEP : step))}
                />
              </div>
              <p className="line-clamp-2 h-8 text-xs text-muted">It ends with: {sentence}</p>
            </>
          ) : (
            !isShown && <Hint>{range}. Show the slide to choose where it stops.</Hint>
          )}
        </div>
      )}
    </>
  );
}
