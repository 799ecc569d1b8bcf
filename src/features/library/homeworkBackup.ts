import { messageOf } from '../../core/format';
import { readFile } from '../../io/homework/forms';
import { DRAFT_KEY, isHomeworkKey, ITEM_KEY } from '../../io/homework/recognise';
import {
  addSubmissions,
  homeworkKeys,
  loadDraft,
  readDraft,
  readHomework,
  saveDraft,
  saveItem,
  useSaved,
} from '../../state/savedHomework';

/** Sets, assignments and answers as they are stored, with those that storage had no room for. */
export const backUpHomework = (): Record<string, string> =>
  Object.fromEntries(homeworkKeys().map((key) => [key, readHomework(key)!]));

function restoreItem(text: string): void {
  const item = readFile(text);
  if (item.form === 'hand-in') throw new Error('It is a hand-in without its set.');
  if (item.form === 'set') addSubmissions(item.content, item.content.submissions);
  else saveItem(item);
}

/** An answer that is here already is likely to be the later one. */
function restoreDraft(id: string, text: string): void {
  const [draft, present] = [readDraft(text), loadDraft(id)];
  if (!draft) throw new Error('Its answers are damaged.');
  const answered = Object.entries(present?.answers ?? {}).filter(([, answer]) => answer.some(Boolean));
  saveDraft(id, {
    student: present?.student || draft.student,
    answers: { ...draft.answers, ...Object.fromEntries(answered) },
  });
}

/** Adds to the homework that is here, and counts the sets and assignments that gained anything. */
export function restoreHomework(stored: Readonly<Record<string, string>>): {
  count: number;
  errors: string[];
} {
  const before = backUpHomework();
  const errors: string[] = [];
  for (const [key, text] of Object.entries(stored)) {
    if (!isHomeworkKey(key) || before[key] === text) continue;
    try {
      if (key.startsWith(DRAFT_KEY)) restoreDraft(key.slice(DRAFT_KEY.length), text);
      else restoreItem(text);
    } catch (error) {
      errors.push(`A piece of homework was left out. ${messageOf(error)}`);
    }
  }
  const changed = homeworkKeys().filter((key) => readHomework(key) !== before[key]);
  if (changed.some((key) => useSaved.getState().unsaved.has(key)))
    errors.push(
      'The browser’s storage is full or blocked, so a reload will lose the homework. Keep the backup.',
    );
  return { count: new Set(changed.map((key) => key.replace(DRAFT_KEY, ITEM_KEY))).size, errors };
}
