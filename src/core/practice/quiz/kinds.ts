import type { ExerciseId } from '../levels';
import { efficacyQuiz } from './efficacyQuiz';
import { hollierQuiz } from './hollierQuiz';
import { leadTimeQuiz } from './leadTimeQuiz';
import { machinesQuiz } from './machinesQuiz';
import type { Quiz, QuizKind } from './quiz';
import { rocQuiz } from './rocQuiz';
import { similarityQuiz } from './similarityQuiz';

/** Links and handed-in answers hold these names, so they never change. */
export const QUIZ_KINDS = {
  roc: rocQuiz,
  similarity: similarityQuiz,
  efficacy: efficacyQuiz,
  machines: machinesQuiz,
  hollier: hollierQuiz,
  'lead-time': leadTimeQuiz,
} satisfies Record<string, QuizKind>;

export type Kind = keyof typeof QUIZ_KINDS;

export const KINDS = Object.keys(QUIZ_KINDS) as Kind[];

export interface QuizId extends ExerciseId {
  readonly kind: Kind;
}

export const createQuiz = ({ kind, level, seed }: QuizId): Quiz & QuizId => ({
  ...QUIZ_KINDS[kind].create(level, seed),
  kind,
  level,
  seed,
});
