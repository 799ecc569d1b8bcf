import { Circle, CircleCheck, CircleX } from 'lucide-react';
import { useEffect, useId, useRef } from 'react';
import { dismiss, notify } from '../../state/messages';
import { Button } from '../../ui/Button';
import type { Question, Task } from './lesson';
import { Prose } from './Prose';
import { pick, type Running } from './running';
import { advanceTask } from './tasks';

const ICON = 'mt-[0.17em] size-[1.15em] shrink-0';

/** In pixels. */
const FEEDBACK_MARGIN = 12;

function Feedback({ verdict, isGood, text }: { verdict: string; isGood: boolean; text?: string }) {
  const ref = useRef<HTMLDivElement>(null);
  // Only where the panel scrolls by itself: on a phone this would pull the page away from the figure.
  useEffect(() => {
    const scroller = ref.current!.closest('.overflow-y-auto')!;
    const below = ref.current!.getBoundingClientRect().bottom - scroller.getBoundingClientRect().bottom;
    if (text !== undefined) scroller.scrollTop += Math.max(0, below + FEEDBACK_MARGIN);
  }, [text]);
  return (
    <div ref={ref} role="status" data-testid="feedback">
      {text !== undefined && (
        <p
          className={`mt-[0.6em] rounded-md px-[0.7em] py-[0.5em] ${isGood ? 'bg-good-tint' : 'bg-bad-tint'}`}
        >
          <strong className={`font-semibold ${isGood ? 'text-good' : 'text-bad'}`}>{verdict}</strong>{' '}
          <Prose>{text}</Prose>
        </p>
      )}
    </div>
  );
}

export function QuestionView({ question: { ask, choices }, picked }: Running & { question: Question }) {
  const askId = useId();
  const latest = choices[picked.at(-1) ?? -1];
  return (
    <div role="group" aria-labelledby={askId}>
      <p id={askId} className="font-semibold">
        <Prose>{ask}</Prose>
      </p>
      <div className="mt-[0.5em] flex flex-wrap gap-[0.4em]">
        {choices.map((choice, index) => {
          const isPicked = picked.includes(index);
          const Icon = !isPicked ? Circle : choice.isRight ? CircleCheck : CircleX;
          const [border, colour] = !isPicked
            ? ['border-line hover:border-edge', 'text-edge']
            : choice.isRight
              ? ['border-good', 'text-good']
              : ['border-bad', 'text-bad'];
          const isBrief = choices.every(({ text }) => text.length <= 5);
          return (
            <button
              key={index}
              type="button"
              onClick={() => pick(index)}
              className={`flex cursor-pointer gap-[0.5em] rounded-md border bg-paper px-[0.6em] py-[0.4em] text-left ${isBrief ? 'grow' : 'w-full'} ${border}`}
            >
              <Icon aria-hidden className={`${ICON} ${colour}`} />
              {choice.text}
              {isPicked && <span className="sr-only">{choice.isRight ? ' (right)' : ' (wrong)'}</span>}
            </button>
          );
        })}
      </div>
      <Feedback
        verdict={latest?.isRight ? 'Right.' : 'Not quite.'}
        isGood={!!latest?.isRight}
        text={latest?.why}
      />
    </div>
  );
}

export function TaskView({ task, step, isSolved }: Running & { task: Task }) {
  const Icon = isSolved ? CircleCheck : Circle;
  const ref = useRef<HTMLDivElement>(null);
  // On a phone the task is often done with the lesson scrolled out of sight.
  useEffect(() => {
    if (!isSolved || ref.current!.getBoundingClientRect().top >= 0) return;
    const message = {
      text: 'Done.',
      action: { label: 'Back to the lesson', run: () => scrollTo({ top: 0 }) },
    };
    notify(message);
    return () => dismiss(message);
  }, [isSolved]);
  return (
    <div ref={ref} role="group" aria-label="Something to try">
      <div className="flex gap-[0.5em]">
        <Icon aria-hidden className={`${ICON} ${isSolved ? 'text-good' : 'text-edge'}`} />
        <div className="flex flex-col items-start gap-[0.5em]">
          <p className="font-semibold">
            <Prose>{task.ask}</Prose>
          </p>
          {/* Not removed once the task is done, which would drop the keyboard's focus. */}
          <Button
            aria-disabled={isSolved}
            className="aria-disabled:cursor-default aria-disabled:opacity-40 presenting:hidden"
            onClick={() => !isSolved && advanceTask(step.scene, task)}
          >
            {'playTo' in task ? 'Step on' : task.solution.race ? 'Run' : 'Show me'}
          </Button>
        </div>
      </div>
      <Feedback verdict="Done." isGood text={isSolved ? task.outcome : undefined} />
    </div>
  );
}
