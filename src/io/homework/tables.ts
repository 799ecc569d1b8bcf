import { assignmentOf } from '../../core/homework/assignment';
import { quizOf, type HomeworkSet } from '../../core/homework/homework';
import type { MarkRow } from '../../core/homework/marking';
import type { Rows } from '../export/csv';
import { writeLink } from './forms';

const rounded = (value: number) => Math.round(value * 100) / 100;

/** A student with no mark has empty cells, never a 0. */
export function marksTable(set: HomeworkSet, rows: readonly MarkRow[]): Rows {
  const questions = quizOf(set, 1).questions.map(({ name }, index) => `${index + 1}. ${name}`);
  return [
    [
      'Variant',
      'Student',
      ...set.detailHeadings,
      'Status',
      'Mark',
      'Out of',
      'Percent',
      ...questions,
      'Handed in',
      'Source',
      'Note',
    ],
    ...rows.map(({ variant, student, status, marks, handIn, source, note }) => [
      variant ?? null,
      student,
      ...set.detailHeadings.map(
        (_, column) => (variant && set.variants[variant - 1]!.details[column]) || null,
      ),
      status,
      ...(marks
        ? [marks.score, marks.outOf, (100 * marks.score) / marks.outOf].map(rounded)
        : [null, null, null]),
      ...questions.map((_, index) =>
        marks?.questions[index] ? rounded(marks.questions[index].score) : null,
      ),
      handIn?.time ?? null,
      source,
      note,
    ]),
  ];
}

/** For a mail merge. `address` is that of the app. */
export async function linksTable(set: HomeworkSet, address: string): Promise<Rows> {
  const rows = set.variants.map(async ({ student, details }, index) => [
    index + 1,
    student,
    ...details,
    address + (await writeLink({ form: 'assignment', content: assignmentOf(set, index + 1) })),
  ]);
  return [['Variant', 'Student', ...set.detailHeadings, 'Link'], ...(await Promise.all(rows))];
}
