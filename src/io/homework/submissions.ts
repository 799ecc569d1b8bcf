import { unzipSync } from 'fflate';
import { messageOf } from '../../core/format';
import type { Submission } from '../../core/homework/marking';
import { MAX_BYTES, tooLarge } from '../document/faults';
import { decode, startsWith } from '../import/decode';
import { readFile, readLink, type LinkedForm, type HomeworkItem } from './forms';
import { looksLikeHomework } from './recognise';

const LINK_START = /#(hand-in|assignment)=/;
const NO_HAND_IN = 'It holds no hand-in from Cellwright.';
const WRONG_FORMS = {
  set: 'This is a lecturer’s set, not a hand-in.',
  assignment: 'This is the assignment, with no answers. The student must press “Hand in”.',
};

async function submissionOf(
  source: string,
  read: () => HomeworkItem | Promise<HomeworkItem>,
): Promise<Submission> {
  try {
    const { form, content } = await read();
    return form === 'hand-in' ? { source, handIn: content } : { source, fault: WRONG_FORMS[form] };
  } catch (error) {
    return { source, fault: messageOf(error) };
  }
}

/** By its last characters, which a search of the lecturer's mail will find. */
export const linkName = (packed: string): string => `link …${packed.replace(/0+$/, '').slice(-6)}`;

/** The links in any text. A mail program may have broken them into lines, and quoted those. */
function linksIn(text: string): { form: LinkedForm; packed: string }[] {
  const [, ...pieces] = text.split(LINK_START);
  const links = new Map<string, LinkedForm>();
  for (let at = 0; at < pieces.length; at += 2) {
    const joined = pieces[at + 1]!.replace(/[ \t]*\r?\n[> \t]*/g, '');
    const [, start = '', length = 0, data = ''] = /^(\d*\.?(\d*)\.?)([\w-]*)/.exec(joined)!;
    links.set(start + data.slice(0, Number(length)), pieces[at] as LinkedForm);
  }
  return [...links].map(([packed, form]) => ({ form, packed }));
}

/** A hand-in file's text, or any text with links in it. */
export async function submissionsInText(text: string, file?: string): Promise<Submission[]> {
  if (looksLikeHomework(text.slice(0, 500)))
    return [await submissionOf(file ?? 'pasted text', () => readFile(text))];
  const links = linksIn(text);
  if (links.length === 0 && file) return [{ source: file, fault: NO_HAND_IN }];
  return Promise.all(
    links.map(({ form, packed }) => {
      const name = linkName(packed);
      const source = !file ? name : links.length > 1 ? `${file}, ${name}` : file;
      return submissionOf(source, () => readLink(form, packed));
    }),
  );
}

function submissionsInBytes(name: string, bytes: Uint8Array): Promise<Submission[]> {
  try {
    return submissionsInText(decode(bytes).text, name);
  } catch {
    return submissionsInText('', name);
  }
}

/** Folders, and the files that a system hides in them. */
const CLUTTER = /\/$|(^|\/)(\.|__MACOSX\/)/;

async function submissionsInZip(name: string, bytes: Uint8Array): Promise<Submission[]> {
  const skipped: Submission[] = [];
  let room = MAX_BYTES;
  const files = unzipSync(bytes, {
    filter({ name: source, originalSize }) {
      if (CLUTTER.test(source)) return false;
      if (originalSize <= Math.min(room, MAX_BYTES / 100)) return (room -= originalSize) >= 0;
      skipped.push({ source, fault: 'It is too large to be a hand-in.' });
      return false;
    },
  });
  const found = await Promise.all(Object.entries(files).map((file) => submissionsInBytes(...file)));
  const all = [...found.flat(), ...skipped];
  // An office document is a zip too, and its inner files would mean nothing to the lecturer.
  return all.some((submission) => 'handIn' in submission) ? all : [{ source: name, fault: NO_HAND_IN }];
}

/** Reads a hand-in, a text with links, or a zip of either, as a course site gives them. It never rejects. */
export async function submissionsInFile(file: File): Promise<Submission[]> {
  try {
    if (file.size > 10 * MAX_BYTES) throw new Error('It is too large to be a hand-in.');
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (startsWith(bytes, 'PK\x03\x04')) return await submissionsInZip(file.name, bytes);
    if (bytes.length > MAX_BYTES) throw tooLarge('This file');
    return await submissionsInBytes(file.name, bytes);
  } catch (error) {
    return [{ source: file.name, fault: `It could not be read. ${messageOf(error)}` }];
  }
}
