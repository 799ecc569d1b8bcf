import * as z from 'zod/mini';
import { create } from 'zustand';
import type { Assignment } from '../core/homework/assignment';
import type { HandIn } from '../core/homework/handIn';
import { withSubmissions, type Submission } from '../core/homework/marking';
import { answersSchema, readFile, writeFile, type Gradebook, type Parcel } from '../io/homework/forms';
import { DRAFT_KEY, isHomeworkKey, PARCEL_KEY } from '../io/homework/recognise';
import { browserStore } from '../io/storage/store';

export type SavedParcel = Exclude<Parcel, { form: 'hand-in' }>;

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

export const idOf = ({ form, content }: SavedParcel): string =>
  form === 'set' ? content.set.id : assignmentId(content);

/** What cannot be read stays in storage: a later version may have written it. */
export function loadParcel(id: string): SavedParcel | undefined {
  try {
    const parcel = readFile(readHomework(PARCEL_KEY + id) ?? '');
    return parcel.form === 'hand-in' ? undefined : parcel;
  } catch {
    return undefined;
  }
}

export const savedParcels = (): SavedParcel[] =>
  homeworkKeys()
    .filter((key) => key.startsWith(PARCEL_KEY))
    .flatMap((key) => loadParcel(key.slice(PARCEL_KEY.length)) ?? []);

export const saveParcel = (parcel: SavedParcel): void => write(PARCEL_KEY + idOf(parcel), writeFile(parcel));

export function deleteParcel(id: string): void {
  write(PARCEL_KEY + id);
  write(DRAFT_KEY + id);
}

export function loadGradebook(id: string): Gradebook | undefined {
  const parcel = loadParcel(id);
  return parcel?.form === 'set' ? parcel.content : undefined;
}

/** Starts from what is stored, so that hand-ins which another tab has taken are kept. */
export function addSubmissions({ set }: Pick<Gradebook, 'set'>, added: readonly Submission[]): void {
  const submissions = withSubmissions(loadGradebook(set.id)?.submissions ?? [], added);
  saveParcel({ form: 'set', content: { set, submissions } });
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
