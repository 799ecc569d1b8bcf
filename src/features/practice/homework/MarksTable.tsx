import { Trash2 } from 'lucide-react';
import { capitalise } from '../../../core/format';
import { quizOf, type HomeworkSet } from '../../../core/homework/homework';
import { formatScore, type MarkRow, type Status } from '../../../core/homework/marking';
import { IconButton } from '../../../ui/Button';
import { Table } from '../../../ui/Table';

const STATUS_CLASS: Record<Status, string> = {
  marked: 'text-good',
  duplicate: 'font-semibold',
  missing: 'text-muted',
  altered: 'font-semibold text-bad',
  foreign: 'font-semibold text-bad',
  unreadable: 'font-semibold text-bad',
};

/** The columns of the student and of the note. */
const WRAPPING: Record<number, string> = {
  1: 'min-w-24 wrap-anywhere sm:min-w-44',
  4: 'min-w-64 wrap-anywhere',
};

const LOOK = {
  head: 'text-muted',
  row: 'border-t border-line align-baseline',
  rowHeading: 'font-normal text-muted tabular-nums',
  cell: (column: number) => `py-1 pr-3 last:p-0 ${WRAPPING[column] ?? 'whitespace-nowrap'}`,
};

/** Where the points went, with what was typed. */
function Mistakes({ set, row: { variant, marks, handIn } }: { set: HomeworkSet; row: MarkRow }) {
  if (!variant || !marks || marks.score === marks.outOf) return null;
  const { questions } = quizOf(set, variant);
  const lost = questions.flatMap((question, index) => {
    const { score, verdict } = marks.questions[index]!;
    const typed = handIn!.answers[question.id]?.filter(Boolean).join('; ');
    return score < 1
      ? {
          name: `${index + 1}. ${question.name}`,
          text: typed ? `“${typed}”. ${verdict.text}` : 'not answered.',
        }
      : [];
  });
  return (
    <details>
      <summary className="w-fit cursor-pointer text-muted">
        {lost.length === 1 ? '1 question is' : `${lost.length} questions are`} not right
      </summary>
      {lost.map(({ name, text }) => (
        <p key={name} className="mt-1 text-xs">
          <b className="font-semibold">{name}:</b> {text}
        </p>
      ))}
    </details>
  );
}

interface MarksTableProps {
  set: HomeworkSet;
  rows: readonly MarkRow[];
  onRemove: (row: MarkRow) => void;
}

export function MarksTable({ set, rows, onRemove }: MarksTableProps) {
  return (
    <div role="region" aria-label="Marks" tabIndex={0} className="relative shrink-0 overflow-x-auto">
      <Table
        className="w-full text-left text-sm"
        columns={['Variant', 'Student', 'Status', 'Mark', 'Note', '']}
        look={LOOK}
        rows={rows.map((row) => [
          row.variant ?? 'None',
          row.student,
          <span className={STATUS_CLASS[row.status]}>{capitalise(row.status)}</span>,
          <span className="tabular-nums">{row.marks && formatScore(row.marks)}</span>,
          <>
            {row.variant ? row.note : `${row.source}: ${row.note}`}
            <Mistakes set={set} row={row} />
          </>,
          row.submission && (
            <IconButton
              icon={Trash2}
              label={`Take out ${row.source}`}
              className="min-h-6! align-middle text-muted"
              onClick={() => onRemove(row)}
            />
          ),
        ])}
      />
    </div>
  );
}
