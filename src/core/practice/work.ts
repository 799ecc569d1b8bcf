import type { Task } from './task';

export interface StepWork {
  readonly answer: unknown;
  /** How often a wrong answer was checked. */
  readonly misses: number;
  readonly ending?: 'solved' | 'shown';
}

/** A student's progress through one exercise. */
export interface Work {
  /** The step on screen. One past the last is the summary. */
  readonly at: number;
  readonly steps: readonly StepWork[];
}

export const blankStep = ({ blank }: Task): StepWork => ({ answer: blank, misses: 0 });

const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

/** Takes what it can from anything: a step that cannot be read starts afresh, and the others are kept. */
export function readWork(value: unknown, tasks: readonly Task[]): Work {
  const { at, steps } = Object(value);
  return {
    at: isCount(at) && at <= tasks.length ? at : 0,
    steps: tasks.map((task, index) => {
      const { answer, misses, ending } = Object(steps?.[index]);
      if (!task.accepts(answer) || !isCount(misses)) return blankStep(task);
      const hasEnded = ['solved', 'shown'].includes(ending) && task.check(answer).outcome === 'right';
      return hasEnded ? { answer, misses, ending } : { answer, misses };
    }),
  };
}
