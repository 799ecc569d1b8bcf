import { useMemo } from 'react';
import type { Picture, Question as QuizQuestion, Quiz } from '../../../core/practice/quiz/quiz';
import { Table } from '../../../ui/Table';
import { PrintedFigure } from '../../../widgets/Print';
import { Givens } from '../quiz/Givens';
import { figureOf } from '../quiz/pictures';
import { Working } from '../quiz/Working';
import { Page, Question, type PageProps } from './Page';

const LINE = 'inline-block h-[8mm] border-b border-edge';

/** Room to write, which gives nothing away. */
function Blanks({ form, picture }: QuizQuestion) {
  if (form.type !== 'numbers') return <span className={`${LINE} w-full`} />;
  const { entries, grid } = form;
  if (grid) {
    const isAsked = (row: number, column: number) =>
      entries.some(({ at }) => at![0] === row && at![1] === column);
    return (
      <Table
        className="mx-auto text-center"
        columns={[grid.corner, ...grid.columns]}
        rows={grid.rows.map((heading, row) => [
          heading,
          ...grid.columns.map((_, at) => (isAsked(row, at) ? '' : '–')),
        ])}
        look={{
          cell: (column) =>
            column === 0
              ? 'pr-[2mm] text-right'
              : 'w-[16mm] border-edge in-[tbody]:h-[8mm] in-[tbody]:border',
        }}
      />
    );
  }
  return (
    <>
      <div className={picture?.type === 'dendrogram' ? 'h-[45mm]' : 'h-[7mm]'} />
      <div className="flex flex-wrap gap-x-[6mm]">
        {entries.map(({ label, unit }) => (
          <p key={label}>
            {label} <span className={`${LINE} w-[18mm]`} /> {unit}
          </p>
        ))}
      </div>
    </>
  );
}

function KeyPicture({ quiz, picture }: { quiz: Quiz; picture: Picture }) {
  const figure = useMemo(() => figureOf(quiz.plant, picture), [quiz, picture]);
  return <PrintedFigure figure={figure} isGreyscale width={130} height={48} />;
}

/** The worksheet of any exercise, or with `isKey` its worked solution. */
export function QuizSheet({ quiz, ...page }: { quiz: Quiz } & Omit<PageProps, 'children'>) {
  // A dendrogram is drawn once, with its cut.
  const isDrawn = (picture: Picture) => picture.type !== 'dendrogram' || picture.cut !== undefined;
  return (
    <Page {...page}>
      <div className="mt-[3mm]">
        <Givens quiz={quiz} />
      </div>
      {quiz.questions.map((question, place) => (
        <Question key={question.id} title={`${place + 1}. ${question.name}`} text={question.question}>
          {page.isKey ? (
            <div className="space-y-[1mm] text-[9pt]">
              {question.form.type !== 'numbers' && <p className="font-semibold">{question.solution}</p>}
              <Working question={question} />
              {question.picture && isDrawn(question.picture) && (
                <KeyPicture quiz={quiz} picture={question.picture} />
              )}
            </div>
          ) : (
            <Blanks {...question} />
          )}
        </Question>
      ))}
    </Page>
  );
}
