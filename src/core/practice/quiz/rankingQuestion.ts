import { range } from '../../arrays';
import { capitalise } from '../../format';
import { right, wrong } from '../task';
import { orderQuestion } from './itemsQuestion';
import type { Question } from './quiz';

interface RankingSpec extends Pick<Question, 'id' | 'name' | 'question' | 'uses' | 'picture'> {
  readonly noun: string;
  readonly items: readonly string[];
  /** One for each item, no two alike. */
  readonly values: readonly number[];
  readonly format: (value: number) => string;
  /** What is compared: "lead time". */
  readonly measure: string;
  readonly first: 'largest' | 'smallest';
  readonly conclusion: string;
}

/** An order that follows from one number for each item. */
export function rankingQuestion(spec: RankingSpec): Question {
  const { noun, items, values, format, measure, first, conclusion } = spec;
  const sign = first === 'largest' ? -1 : 1;
  const key = range(items.length).sort((a, b) => sign * (values[a]! - values[b]!));
  const rule = `The ${first} ${measure} goes first.`;
  const quote = (item: number) => `${noun} ${items[item]} (${format(values[item]!)})`;
  return orderQuestion({
    ...spec,
    key,
    working: [`${rule} ${capitalise(key.map(quote).join(', '))}.`],
    judge(order) {
      const place = order.findIndex((item, at) => at > 0 && key.indexOf(item) < key.indexOf(order[at - 1]!));
      if (place < 0) return right(conclusion);
      if (order.every((item, at) => item === key.at(-1 - at))) return wrong(`That is back to front. ${rule}`);
      return wrong(`${capitalise(quote(order[place]!))} belongs before ${quote(order[place - 1]!)}.`);
    },
    help(order) {
      const place = key.findIndex((item, at) => item !== order[at]);
      const where = place === 0 ? 'first' : `next after ${noun} ${items[key[place - 1]!]}`;
      return `${rule} So ${quote(key[place]!)} comes ${where}.`;
    },
  });
}
