import { formatNumber, listOf, plural } from '../format';
import { markQuiz, type Marks } from '../practice/quiz/quiz';
import { checksumOf, type HandIn } from './handIn';
import { quizOf, type HomeworkSet } from './homework';

/** A file or a link that the lecturer has brought: a hand-in, or the reason why it is none. */
export type Submission = { readonly source: string } & (
  | { readonly handIn: HandIn }
  | { readonly fault: string }
);

export type Status = 'marked' | 'duplicate' | 'missing' | 'altered' | 'foreign' | 'unreadable';

export interface MarkRow {
  /** Absent for what belongs to no variant of this set. */
  readonly variant?: number;
  readonly student: string;
  readonly status: Status;
  /** The hand-in that counts, and its marks. */
  readonly handIn?: HandIn;
  readonly marks?: Marks;
  /** The one that the row is about. */
  readonly submission?: Submission;
  readonly source: string;
  readonly note: string;
}

type Readable = Extract<Submission, { handIn: HandIn }>;

export const formatScore = ({ score, outOf }: Marks): string => `${formatNumber(score, 2)} of ${outOf}`;

const belongsTo = (set: HomeworkSet, { set: id, variant }: HandIn) =>
  id === set.id && variant - 1 in set.variants;

const sourcesOf = (submissions: readonly Submission[]) => listOf(submissions.map(({ source }) => source));

function variantRow(set: HomeworkSet, variant: number, submissions: readonly Readable[]): MarkRow {
  const { student, code } = set.variants[variant - 1]!;
  const altered = submissions.filter(({ handIn }) => handIn.checksum !== checksumOf(handIn, code));
  const [latest, ...earlier] = submissions
    .filter((submission) => !altered.includes(submission))
    .sort((a, b) => b.handIn.time.localeCompare(a.handIn.time));
  const notes =
    altered.length > 0 ? [`Changed after it was made, and not marked: ${sourcesOf(altered)}.`] : [];
  if (!latest) {
    const status = altered.length > 0 ? 'altered' : 'missing';
    return {
      variant,
      student,
      status,
      submission: altered[0],
      source: sourcesOf(altered),
      note: notes.join(' '),
    };
  }
  const marksOf = ({ handIn }: Readable) => markQuiz(quizOf(set, variant), handIn.answers);
  if (earlier.length > 0) {
    const others = earlier.map((other) => {
      const author = other.handIn.student === latest.handIn.student ? '' : `, by ${other.handIn.student}`;
      return `${other.source} (${formatScore(marksOf(other))}${author})`;
    });
    notes.unshift(
      `The latest of ${plural(earlier.length + 1, 'hand-in')} counts. Not counted: ${listOf(others)}.`,
    );
  }
  return {
    ...latest,
    submission: latest,
    variant,
    student: student || latest.handIn.student,
    status: earlier.length > 0 ? 'duplicate' : 'marked',
    marks: marksOf(latest),
    note: notes.join(' '),
  };
}

function strayRow(set: HomeworkSet, submission: Submission): MarkRow {
  const { source } = submission;
  if ('fault' in submission) return { student: '', status: 'unreadable', source, note: submission.fault };
  const { student, title, variant } = submission.handIn;
  return submission.handIn.set === set.id
    ? { student, status: 'altered', source, note: `This set has no variant ${variant}.` }
    : { student, status: 'foreign', source, note: `It answers another set, “${title}”.` };
}

/** A row for each variant, and then one for each submission that belongs to none. */
export function markSet(set: HomeworkSet, submissions: readonly Submission[]): MarkRow[] {
  const byVariant = set.variants.map((): Readable[] => []);
  const strays: MarkRow[] = [];
  for (const submission of submissions)
    if ('handIn' in submission && belongsTo(set, submission.handIn))
      byVariant[submission.handIn.variant - 1]!.push(submission);
    else strays.push({ ...strayRow(set, submission), submission });
  return [...byVariant.map((own, index) => variantRow(set, index + 1, own)), ...strays];
}

/** The same file or link, brought a second time, is no second hand-in. */
export const withSubmissions = (held: readonly Submission[], added: readonly Submission[]): Submission[] => [
  ...new Map([...held, ...added].map((submission) => [JSON.stringify(submission), submission])).values(),
];
