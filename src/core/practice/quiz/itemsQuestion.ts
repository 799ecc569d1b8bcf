import { named } from '../../format';
import { isTexts, unfinished, type Verdict } from '../task';
import type { Answer, OrderForm, PartitionForm, Question } from './quiz';
import { readGroups, writeGroups } from './typedNames';

type Groups = PartitionForm['key'];

interface ItemsSpec<Key> extends Pick<Question, 'id' | 'name' | 'question' | 'uses' | 'picture' | 'working'> {
  readonly noun: string;
  readonly items: readonly string[];
  readonly key: Key;
  /** Is given every item once. */
  judge(answer: Key): Verdict;
  /** Is given as much as has been typed. */
  help(answer: Key): string;
}

function itemsQuestion(spec: ItemsSpec<Groups>, form: OrderForm | PartitionForm): Question {
  const { id, name, question, uses, picture, working, noun, items, key, judge, help } = spec;

  function check([text]: Answer): Verdict {
    const read = readGroups(text!, items, noun);
    if ('fault' in read) return unfinished(read.fault, [0]);
    const given = new Set(read.value.flat());
    const missing = items.filter((_, item) => !given.has(item));
    if (missing.length > 0) return unfinished(`Still to place: ${named(noun, missing)}.`, [0]);
    const verdict = judge(read.value);
    return verdict.outcome === 'right' ? verdict : { ...verdict, faulty: [0] };
  }

  function hint(answer: Answer): string {
    if (check(answer).outcome === 'right') return 'Nothing is wrong or missing: check it as it is.';
    const read = readGroups(answer[0]!, items, noun);
    return 'fault' in read ? read.fault : help(read.value);
  }

  return {
    kind: 'question',
    id,
    name,
    question,
    uses,
    picture,
    form,
    working,
    blank: [''],
    solution: [writeGroups(key, items)],
    accepts: (value) => isTexts(value, 1),
    check,
    hint,
  };
}

export function orderQuestion(spec: ItemsSpec<readonly number[]>): Question {
  const { noun, items, key, judge, help } = spec;
  return itemsQuestion(
    { ...spec, key: [key], judge: (groups) => judge(groups.flat()), help: (groups) => help(groups.flat()) },
    { type: 'order', noun, items, key },
  );
}

export function partitionQuestion(spec: ItemsSpec<Groups>): Question {
  const { noun, items, key } = spec;
  return itemsQuestion(spec, { type: 'partition', noun, items, key });
}

/** The first two items that the answer puts together and the key apart, or the other way round. */
export function misplacedPair(answer: Groups, key: Groups) {
  const groupIn = (groups: Groups) => new Map(groups.flatMap((group, at) => group.map((item) => [item, at])));
  const [given, wanted] = [groupIn(answer), groupIn(key)];
  const items = [...given.keys()];
  for (const [place, a] of items.entries())
    for (const b of items.slice(place + 1)) {
      const belongTogether = wanted.get(a) === wanted.get(b);
      if (belongTogether !== (given.get(a) === given.get(b))) return { a, b, belongTogether };
    }
  return undefined;
}
