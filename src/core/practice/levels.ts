import { SEED_RULE } from '../random';

export type Level = 1 | 2 | 3;

export const LEVELS: readonly Level[] = [1, 2, 3];

/** Links and handed-in answers hold these keys, so they never change. */
export const KIND_NAMES = {
  roc: 'Rank order clustering',
  similarity: 'Similarity and dendrogram',
  efficacy: 'Grouping efficacy',
  machines: 'Machines needed',
  hollier: 'From-to chart and Hollier',
  'lead-time': 'Lead time in cells',
} as const;

export type Kind = keyof typeof KIND_NAMES;

export const KINDS = Object.keys(KIND_NAMES) as Kind[];

/** Names one exercise, for good. */
export interface ExerciseId {
  /** Rank order clustering, unless it is given. */
  readonly kind?: Kind;
  readonly level: Level;
  readonly seed: number;
}

export const LEVEL_TEXTS: Record<Level, { readonly name: string; readonly summary: string }> = {
  1: { name: 'Starter', summary: '5 machines, 6 parts, and the weights written in.' },
  2: { name: 'Standard', summary: '7 machines, 8 parts, ties and a second round.' },
  3: { name: 'Hard', summary: '8 machines, 9 parts, α ≠ β and a hidden optimum.' },
};

export const exerciseName = ({ kind = 'roc', level, seed }: ExerciseId): string =>
  `${kind === 'roc' ? '' : `${KIND_NAMES[kind]}, `}${LEVEL_TEXTS[level].name} exercise ${seed}`;

export const seedAfter = (seed: number): number => (seed % SEED_RULE.max) + 1;
