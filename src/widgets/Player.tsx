import { ChevronLeft, ChevronRight, Pause, Play, SkipBack, SkipForward } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { Step, Steps } from '../figures/kit/figure';
import { useDisplay } from '../state/display';
import { useResultsAreHidden } from '../state/hiddenAnswer';
import { stepIndex, playOrPause, stepBy, usePlayback } from '../state/playback';
import { useSetting, type Setting } from '../state/view';
import { Button, IconButton } from '../ui/Button';
import { Slider } from '../ui/Slider';
import { Stage, type StageProps } from './Stage';
import { usePlayerControls } from './usePlayerControls';

const SPEEDS = [1, 2, 4, 8, 0.5];

/** The step that a cursor points at. Memoise `steps`; there must be at least one. */
export function useStep<Value>(
  cursor: Setting<number>,
  steps: Steps<Value>,
): Step<Value> & { index: number } {
  const index = stepIndex(useSetting(cursor), steps.length);
  return useMemo(() => ({ ...steps[index]!(), index }), [steps, index]);
}

/** The one sentence under a figure, which a screen reader announces. */
export function Sentence({ children }: { children: ReactNode }) {
  return (
    <p
      aria-live="polite"
      aria-atomic
      data-testid="sentence"
      data-sentence
      className="visible flex min-h-15 items-center justify-center px-4 py-2 text-center leading-snug text-balance wrap-anywhere max-wide:min-h-21 presenting:min-h-[calc(2.75em+1rem)] presenting:text-[clamp(1rem,2.2vw,1.9rem)]"
    >
      <span>{useResultsAreHidden() ? 'The answer is hidden. What do you think?' : children}</span>
    </p>
  );
}

interface PlayerProps {
  cursor: Setting<number>;
  count: number;
  sentence: string;
  /** Names the play button, where it is the main thing to do. */
  playLabel?: string;
  /** How long a step lasts, where that is not the time to read its sentence. */
  stepMs?: number;
}

/** A cursor into some steps, with its sentence and buttons. */
export function Player({ cursor, count, sentence, playLabel, stepMs }: PlayerProps) {
  const index = stepIndex(useSetting(cursor), count);
  const { isPlaying, speed } = usePlayerControls(cursor, index, count, sentence, stepMs);
  const last = count - 1;
  // A slide shows only some of the steps, and its deck has a count of its own.
  const showsProgress = useDisplay(({ presenting, slide }) => presenting && !slide);

  const goTo = (step: number) => stepBy(step - index);
  // These stay enabled at the ends, as a disabled button would drop the keyboard's focus.
  const button = (icon: typeof Play, label: string, step: number, isIdle: boolean) => (
    <IconButton
      icon={icon}
      label={label}
      aria-disabled={isIdle}
      className="aria-disabled:opacity-35"
      onClick={() => goTo(step)}
    />
  );

  return (
    <div role="group" aria-label="Player" className="visible border-t border-line">
      <Sentence>{sentence}</Sentence>
      <div className="mx-auto flex max-w-3xl flex-wrap items-center justify-center gap-x-1 px-3 pb-2.5 presenting:hidden">
        {button(SkipBack, 'First step', 0, index === 0)}
        {button(ChevronLeft, 'Previous step', index - 1, index === 0)}
        <Button
          look="primary"
          icon={isPlaying ? Pause : Play}
          disabled={count === 1}
          onClick={playOrPause}
          className={playLabel ? 'min-w-36' : 'min-w-22'}
        >
          {isPlaying ? 'Pause' : (playLabel ?? 'Play')}
        </Button>
        {button(ChevronRight, 'Next step', index + 1, index === last)}
        {button(SkipForward, 'Last step', last, index === last)}
        <div className="flex grow basis-56 items-center gap-2 pl-2">
          <Slider
            label="Step"
            min={0}
            max={last}
            value={index}
            aria-valuetext={`${index + 1} of ${count}`}
            onChange={goTo}
          />
          <span className="min-w-13 shrink-0 text-right text-xs text-muted tabular-nums">
            {index + 1} / {count}
          </span>
          <Button
            look="quiet"
            aria-label={`Speed ${speed}×`}
            title="Speed"
            className="w-11 text-muted tabular-nums"
            onClick={() =>
              usePlayback.setState({ speed: SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length] })
            }
          >
            {speed}×
          </Button>
        </div>
      </div>
      {showsProgress && (
        <div
          aria-hidden
          className="h-1 bg-accent transition-[width]"
          style={{ width: `${((index + 1) / count) * 100}%` }}
        />
      )}
    </div>
  );
}

interface StoryProps<Value>
  extends Omit<StageProps<Value>, 'figure' | 'steps'>, Pick<PlayerProps, 'cursor' | 'playLabel'> {
  steps: Steps<Value>;
}

/** A stage and its player. */
export function Story<Value>({ cursor, steps, playLabel, ...stage }: StoryProps<Value>) {
  const { figure, sentence } = useStep(cursor, steps);
  return (
    <>
      <Stage figure={figure} steps={steps} {...stage} />
      <Player cursor={cursor} count={steps.length} sentence={sentence} playLabel={playLabel} />
    </>
  );
}
