import { SEED_RULE } from '../random';

export type Level = 1 | 2 | 3;

export const LEVELS: readonly Level[] = [1, 2, 3];

/** Names one exercise, for good. */
export interface ExerciseId {
  readonly level: Level;
  readonly seed: number;
}

export const LEVEL_TEXTS: Record<Level, { readonly name: string; readonly summary: string }> = {
  1: { name: 'Starter', summary: '5 machines, 6 parts, and the weights written in.' },
  2: { name: 'Standard', summary: '7 machines, 8 parts, ties and a second round.' },
  3: { name: 'Hard', summary: '8 machines, 9 parts, α ≠ β and a hidden optimum.' },
};

export const exerciseName = ({ level, seed }: ExerciseId): string =>
  `${LEVEL_TEXTS[level].name} exercise ${seed}`;

export const seedAfter = (seed: number): number => (seed % SEED_RULE.max) + 1;
