import { ArrowRight, Check, RotateCcw } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import type { Task } from '../../core/practice/task';
import { Button } from '../../ui/Button';
import { Sentence } from '../../widgets/Player';
import { clearStep, proceed, showAnswer, toggleHint } from './answering';
import { usePractice, type Attempt } from './attempt';
import { Feedback, LOOKS, STALE_LOOK } from './Feedback';

function feedbackFor({ tasks, work, checked, hint }: Attempt) {
  const task: Task = tasks[work.at]!;
  const { answer, ending } = work.steps[work.at]!;
  if (ending) return { ...LOOKS[ending === 'shown' ? 'shown' : 'right'], text: task.check(answer).text };
  if (hint) return { ...LOOKS.hint, text: hint };
  if (!checked) return undefined;
  const { outcome, text } = checked.verdict;
  // It stays to be read while the answer is mended, but no longer looks like a verdict on it.
  if (checked.answer !== answer) return { ...LOOKS[outcome], ...STALE_LOOK, text };
  return { ...LOOKS[outcome], text };
}

/** Under the figure: the question, the step's own controls, the feedback and the way on. */
export function TaskBar({ help, children }: { help?: string; children?: ReactNode }) {
  const attempt = usePractice((practice) => practice.attempt);
  const mainButton = useRef<HTMLButtonElement>(null);
  const step = attempt?.work.steps[attempt.work.at];
  if (!step) return null;
  const { tasks, work, hint } = attempt;
  const feedback = feedbackFor(attempt);
  const next = work.at + 1 < tasks.length ? 'Next step' : 'Finish';
  return (
    <div className="flex flex-col items-center gap-1.5 border-t border-line px-3 pb-2.5 max-wide:pt-1.5">
      <Sentence>{tasks[work.at]!.question}</Sentence>
      {children}
      <div
        role="status"
        data-testid="feedback"
        className="flex min-h-13 max-w-3xl items-center text-sm presenting:min-h-17 presenting:max-w-6xl presenting:text-xl"
      >
        {feedback ? (
          <Feedback {...feedback} />
        ) : (
          <p className="text-center text-xs text-muted presenting:hidden">{help}</p>
        )}
      </div>
      <div className="flex flex-wrap justify-center gap-1">
        <Button
          ref={mainButton}
          look="primary"
          icon={step.ending ? ArrowRight : Check}
          className="min-w-28"
          onClick={proceed}
        >
          {step.ending ? next : 'Check'}
        </Button>
        <Button look="quiet" aria-pressed={!!hint} disabled={!!step.ending} onClick={toggleHint}>
          Hint
        </Button>
        <Button
          look="quiet"
          disabled={!!step.ending}
          onClick={() => {
            showAnswer();
            mainButton.current!.focus();
          }}
        >
          Show the answer
        </Button>
        <Button look="quiet" collapses icon={RotateCcw} onClick={clearStep}>
          Redo this step
        </Button>
      </div>
    </div>
  );
}
