import { isBlank, typedGroups } from '../practice/ownWorking';
import type { Answer } from '../practice/quiz/quiz';
import type { BlankQuestion } from './assignment';

export type Progress = 'blank' | 'begun' | 'answered';

/** What can be told of an answer without its key. */
export function progressOn({ form }: BlankQuestion, answer: Answer = []): Progress {
  if (isBlank(answer)) return 'blank';
  const isWhole =
    form.type === 'numbers'
      ? // An empty square of a chart may be a 0.
        form.grid || form.entries.every((_, place) => answer[place]?.trim())
      : typedGroups(answer, form.items, form.noun);
  return isWhole ? 'answered' : 'begun';
}
