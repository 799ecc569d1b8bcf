import { filledIn } from './lines';
import type { Line, Sheet } from './reading';
import { wordsOf } from './words';

/** What a table says that it is about: its titles, and the name of its sheet or else of its file. */
export const subjectOf = ({ name, file = '' }: Sheet, titles: readonly Line[]): string =>
  [
    name || file.replace(/^.*[\\/]/, ''),
    ...titles.slice(0, 3).flatMap((line) => filledIn(line).slice(0, 2)),
  ].join(' ');

export function quantityNamedIn(subject: string): 'time' | 'setup' | undefined {
  const words = wordsOf(subject.replace(/[()[\]]/g, ' '));
  if (/\b(set ?ups?|changeovers?|rust(zeit)?(en)?)\b/.test(words)) return 'setup';
  return /\b(times?|minutes|seconds|durations?|\w*zeiten|temps|tiempos)\b/.test(words) ? 'time' : undefined;
}
