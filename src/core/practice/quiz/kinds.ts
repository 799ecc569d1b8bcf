import type { ExerciseId, Kind } from '../levels';
import { efficacyQuiz } from './efficacyQuiz';
import { hollierQuiz } from './hollierQuiz';
import { leadTimeQuiz } from './leadTimeQuiz';
import { machinesQuiz } from './machinesQuiz';
import type { Quiz, QuizKind } from './quiz';
import { rocQuiz } from './rocQuiz';
import { similarityQuiz } from './similarityQuiz';

export { KINDS, type Kind } from '../levels';

export const QUIZ_KINDS: Record<Kind, QuizKind> = {
  roc: rocQuiz,
  similarity: similarityQuiz,
  efficacy: efficacyQuiz,
  machines: machinesQuiz,
  hollier: hollierQuiz,
  'lead-time': leadTimeQuiz,
};

export interface QuizId extends ExerciseId {
  readonly kind: Kind;
}

export const createQuiz = ({ kind, level, seed }: QuizId): Quiz & QuizId => ({
  ...QUIZ_KINDS[kind].create(level, seed),
  kind,
  level,
  seed,
});
