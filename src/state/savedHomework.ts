import * as z from 'zod/mini';
import { create } from 'zustand';
import type { Assignment } from '../core/homework/assignment';
import type { HandIn } from '../core/homework/handIn';
import { withSubmissions, type Submission } from '../core/homework/marking';
import { answersSchema, readFile, writeFile, type Gradebook, type HomeworkItem } from '../io/homework/forms';
import { DRAFT_KEY, isHomeworkKey, ITEM_KEY } from '../io/homework/recognise';
import { browserStore } from '../io/storage/store';

export type SavedItem = Exclude<HomeworkItem, { form: 'hand-in' }>;

/** `unsaved` is what storage would not take, kept until the page closes. Every change gives a new state. */
export const useSaved = create<{ unsaved: ReadonlyMap<string, string> }>(() => ({ unsaved: new Map() }));

// A link to a hand-in opens in a tab of its own.
addEventListener('storage', ({ key }) => key?.startsWith('cellwright.homework') && useSaved.setState({}));

export const homeworkKeys = (): string[] =>
  [...new Set([...browserStore.keys(), ...useSaved.getState().unsaved.keys()])].filter(isHomeworkKey);

export const readHomework = (key: string): string | undefined =>
  useSaved.getState().unsaved.get(key) ?? browserStore.get(key);

function write(key: string, text?: string): void {
  const unsaved = new Map(useSaved.getState().unsaved);
  unsaved.delete(key);
  if (text === undefined) browserStore.remove(key);
  else if (browserStore.set(key, text)) unsaved.set(key, text);
  useSaved.setState({ unsaved });
}

export const assignmentId = ({ set, variant }: Pick<Assignment, 'set' | 'variant'>): string =>
  `${set}.${variant}`;

export const idOf = ({ form, content }: SavedItem): string =>
  form === 'set' ? content.set.id : assignmentId(content);

/** What cannot be read stays in storage: a later version may have written it. */
export function loadItem(id: string): SavedItem | undefined {
  try {
    const item = readFile(readHomework(ITEM_KEY + id) ?? '');
    return item.form === 'hand-in' ? undefined : item;
  } catch {
    return undefined;
  }
}

export const savedItems = (): SavedItem[] =>
  homeworkKeys()
    .filter((key) => key.startsWith(ITEM_KEY))
    .flatMap((key) => loadItem(key.slice(ITEM_KEY.length)) ?? []);

export const saveItem = (item: SavedItem): void => write(ITEM_KEY + idOf(item), writeFile(item));

export function deleteItem(id: string): void {
  write(ITEM_KEY + id);
  write(DRAFT_KEY + id);
}

export function loadGradebook(id: string): Gradebook | undefined {
  const item = loadItem(id);
  return item?.form === 'set' ? item.content : undefined;
}

/** Starts from what is stored, so that hand-ins which another tab has taken are kept. */
export function addSubmissions({ set }: Pick<Gradebook, 'set'>, added: readonly Submission[]): void {
  const submissions = withSubmissions(loadGradebook(set.id)?.submissions ?? [], added);
  saveItem({ form: 'set', content: { set, submissions } });
}

export type Draft = Pick<HandIn, 'student' | 'answers'>;

const draftSchema = z.object({ student: z.string(), answers: answersSchema });

export function readDraft(text: string): Draft | undefined {
  try {
    return z.parse(draftSchema, JSON.parse(text));
  } catch {
    return undefined;
  }
}

export const loadDraft = (id: string): Draft | undefined => readDraft(readHomework(DRAFT_KEY + id) ?? '');

export const saveDraft = (id: string, draft: Draft): void => write(DRAFT_KEY + id, JSON.stringify(draft));
