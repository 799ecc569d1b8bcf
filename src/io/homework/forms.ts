// The three things that travel: the lecturer's set, a student's assignment, and a hand-in.
import * as z from 'zod/mini';
import type { Assignment } from '../../core/homework/assignment';
import type { HandIn } from '../../core/homework/handIn';
import { MAX_VARIANTS, type HomeworkSet } from '../../core/homework/homework';
import type { Submission } from '../../core/homework/marking';
import { LEVELS } from '../../core/practice/levels';
import { KINDS } from '../../core/practice/quiz/kinds';
import { SEED_RULE } from '../../core/random';
import { checkVersion, parseJson, validate, VERSION, type Source } from '../document/faults';
import { packForLink, unpackFromLink } from '../document/packedLink';
import { FORMAT_PREFIX } from './recognise';

/** A set with all that has been handed in for it. */
export interface Gradebook {
  readonly set: HomeworkSet;
  readonly submissions: readonly Submission[];
}

interface Contents {
  set: Gradebook;
  assignment: Assignment;
  'hand-in': HandIn;
}

export type Form = keyof Contents;
/** A set, an assignment or a hand-in, as a file, a link or storage holds it. */
export type HomeworkItem = {
  [Name in Form]: { readonly form: Name; readonly content: Contents[Name] };
}[Form];

const text = z.string();
const texts = z.array(text);
const count = z.int().check(z.gte(0));
const address = { set: text, title: text, variant: count, student: text };

export const answersSchema = z.record(text, texts);

const handIn = z.object({ ...address, answers: answersSchema, time: text, checksum: text });

const answerForm = z.union([
  z.object({
    type: z.literal('numbers'),
    entries: z.array(
      z.object({ label: text, unit: z.optional(text), at: z.optional(z.tuple([count, count])) }),
    ),
    grid: z.optional(z.object({ corner: text, rows: texts, columns: texts })),
  }),
  z.object({ type: z.enum(['order', 'partition']), noun: text, items: texts }),
]);

const SCHEMAS: { [Name in Form]: z.ZodMiniType<Contents[Name]> } = {
  set: z.object({
    set: z.object({
      id: text,
      title: text,
      kind: z.enum(KINDS),
      level: z.literal(LEVELS),
      detailHeadings: texts,
      keyCount: count,
      variants: z
        .array(
          z.object({ student: text, details: texts, seed: count.check(z.lte(SEED_RULE.max)), code: text }),
        )
        .check(z.minLength(1), z.maxLength(MAX_VARIANTS)),
    }),
    submissions: z.array(
      z.union([z.object({ source: text, handIn }), z.object({ source: text, fault: text })]),
    ),
  }),
  assignment: z.object({
    ...address,
    code: text,
    statement: text,
    tables: z.array(
      z.object({
        title: text,
        columns: texts,
        rows: z.array(texts),
        cells: z.optional(z.object({ rows: z.array(count), columns: z.array(count) })),
      }),
    ),
    questions: z.array(z.object({ id: text, name: text, question: text, form: answerForm })),
  }),
  'hand-in': handIn,
};

const itemOf = (form: Form, value: unknown, source: Source) =>
  ({ form, content: validate<unknown>(SCHEMAS[form], value, source) }) as HomeworkItem;

export const writeFile = ({ form, content }: HomeworkItem): string =>
  `${JSON.stringify({ format: FORMAT_PREFIX + form, version: VERSION, ...content })}\n`;

export function readFile(json: string): HomeworkItem {
  const value = Object(parseJson(json.trim(), 'This file'));
  const form = (Object.keys(SCHEMAS) as Form[]).find((name) => value.format === FORMAT_PREFIX + name);
  if (!form) throw new Error('This file is not homework from Cellwright.');
  checkVersion(value.version, 'This file');
  return itemOf(form, value, 'This file');
}

/** A set holds the keys, and so has no link. */
export type LinkedForm = Exclude<Form, 'set'>;

export const writeLink = async ({ form, content }: HomeworkItem & { form: LinkedForm }): Promise<string> =>
  `#${form}=${await packForLink(content)}`;

/** `packed` is what follows the equals sign. */
export const readLink = async (form: LinkedForm, packed: string): Promise<HomeworkItem> =>
  itemOf(form, await unpackFromLink(packed, form), 'This link');
