import { clamp } from '../../core/arrays';
import type { Task } from '../../core/practice/task';
import { blankStep, type StepWork, type Work } from '../../core/practice/work';
import { usePractice, type Attempt } from './attempt';
import { loadWork, saveWork } from './saved';

const FRESH = { checked: undefined, hint: undefined };

const current = () => usePractice.getState().attempt!;
const update = (change: Partial<Attempt>) => usePractice.setState({ attempt: { ...current(), ...change } });

/** Another browser tab may have worked on the same exercise since. */
const savedSteps = () => loadWork(current().exercise, current().tasks).steps;

function setWork(work: Work, change?: Partial<Attempt>): void {
  update({ ...change, work, isUnsaved: !saveWork(current().exercise, work) });
}

function changeStep(changeOf: (task: Task, step: StepWork) => Partial<StepWork>, change?: Partial<Attempt>) {
  const { tasks, work } = current();
  const step = work.steps[work.at]!;
  setWork(
    { ...work, steps: savedSteps().with(work.at, { ...step, ...changeOf(tasks[work.at]!, step) }) },
    change,
  );
}

export const setAnswer = (answer: unknown): void => changeStep(() => ({ answer }));

export function toggleHint(): void {
  const { tasks, work, hint } = current();
  const task: Task = tasks[work.at]!;
  update({ hint: hint ? undefined : task.hint(work.steps[work.at]!.answer) });
}

function checkAnswer(): void {
  const { tasks, work, checked } = current();
  const { answer, misses } = work.steps[work.at]!;
  const verdict = (tasks[work.at] as Task).check(answer);
  const isNewMiss = verdict.outcome === 'wrong' && checked?.answer !== answer;
  changeStep(
    () => (verdict.outcome === 'right' ? { ending: 'solved' } : { misses: misses + Number(isNewMiss) }),
    {
      checked: { answer, verdict },
      hint: undefined,
    },
  );
}

export const showAnswer = (): void =>
  changeStep(({ solution }) => ({ answer: solution, ending: 'shown' }), FRESH);

/** A shown answer counts as a miss, so that the summary never calls the step right first time. */
export const clearStep = (): void =>
  changeStep(
    ({ blank }, { misses, ending }) => ({
      answer: blank,
      misses: misses + Number(ending === 'shown'),
      ending: undefined,
    }),
    FRESH,
  );

export const clearWork = (): void => setWork({ at: 0, steps: current().tasks.map(blankStep) }, FRESH);

export function goToStep(step: number): void {
  setWork({ at: clamp(step, 0, current().tasks.length), steps: savedSteps() }, FRESH);
}

/** What the main button does: check the step, or once that is over go on. */
export function proceed(): void {
  const { at, steps } = current().work;
  if (steps[at]!.ending) goToStep(at + 1);
  else checkAnswer();
}

/** A clicker has two buttons, so forward first shows the answer and only then goes on. Back undoes either. */
export function turnPage(direction: number): void {
  const { at, steps } = current().work;
  if (direction > 0 && steps[at] && !steps[at].ending) showAnswer();
  else if (direction < 0 && steps[at]?.ending === 'shown') clearStep();
  else goToStep(at + direction);
}
