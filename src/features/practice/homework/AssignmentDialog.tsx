import { Send, Table2 } from 'lucide-react';
import { useMemo, useState, type KeyboardEvent } from 'react';
import { blankAnswer, type Assignment } from '../../../core/homework/assignment';
import { variantName } from '../../../core/homework/homework';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { Hint, Note } from '../../../ui/Note';
import { TextBox } from '../../../ui/TextBox';
import { AnswerFields } from '../quiz/AnswerFields';
import { Givens } from '../quiz/Givens';
import { HandInDialog } from './HandInDialog';
import { assignmentId, loadDraft, saveDraft, useSaved, type Draft } from '../../../state/savedHomework';
import { closeHomework } from './shown';
import { UnsavedNote } from './UnsavedNote';

/** In a field, Escape takes back the typing, and must not close the page as well. */
const keepOpen = (event: KeyboardEvent) =>
  event.key === 'Escape' && event.target instanceof HTMLInputElement && event.preventDefault();

/** The student's page. It has no key, so it cannot say whether an answer is right. */
export function AssignmentDialog({ assignment }: { assignment: Assignment }) {
  const { title, variant, student, questions } = assignment;
  const id = assignmentId(assignment);
  const saved = useSaved();
  const draft = useMemo(() => (saved && loadDraft(id)) ?? { student, answers: {} }, [saved, id, student]);
  const [stage, setStage] = useState<'answering' | 'unnamed' | 'handing in'>('answering');
  const [showsGivens, setShowsGivens] = useState(false);
  if (stage === 'handing in')
    return <HandInDialog assignment={assignment} draft={draft} onClose={() => setStage('answering')} />;

  const change = (changes: Partial<Draft>) => saveDraft(id, { ...draft, ...changes });
  const hasName = draft.student.trim() !== '';
  const actions = (
    <>
      {stage === 'unnamed' && !hasName && (
        <div className="mr-auto">
          <Note isProblem>Type your name at the top first.</Note>
        </div>
      )}
      {/* On a narrow screen the exercise has scrolled away by the second question. */}
      <Button icon={Table2} aria-haspopup="dialog" className="lg:hidden" onClick={() => setShowsGivens(true)}>
        Show the exercise
      </Button>
      <Button look="primary" icon={Send} onClick={() => setStage(hasName ? 'handing in' : 'unnamed')}>
        Hand in
      </Button>
    </>
  );
  return (
    <Dialog title={title} size="large" actions={actions} onClose={closeHomework}>
      <UnsavedNote>A reload will lose your answers.</UnsavedNote>
      <div className="grid items-start gap-x-8 gap-y-4 text-sm lg:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-3 lg:sticky lg:top-0">
          <p className="font-semibold wrap-anywhere">{variantName(variant, student)}</p>
          {!student && (
            <TextBox label="Your name" value={draft.student} onChange={(name) => change({ student: name })} />
          )}
          <div
            role="region"
            aria-label="The exercise"
            tabIndex={0}
            className="overflow-auto lg:max-h-[calc(100dvh-13rem)]"
          >
            <Givens quiz={assignment} />
          </div>
        </div>
        <ol className="flex min-w-0 flex-col gap-3" onKeyDown={keepOpen}>
          {questions.map((question, index) => (
            <li
              key={question.id}
              className="flex flex-col gap-2 not-first:border-t not-first:border-line not-first:pt-3"
            >
              <p>
                <b className="font-semibold">
                  {index + 1}. {question.name}.
                </b>{' '}
                {question.question}
              </p>
              <AnswerFields
                question={question}
                answer={blankAnswer(question).map((_, place) => draft.answers[question.id]?.[place] ?? '')}
                onChange={(answer) => change({ answers: { ...draft.answers, [question.id]: answer } })}
              />
            </li>
          ))}
        </ol>
      </div>
      <Hint>Your answers are kept in this browser. To come back to them, open your link again.</Hint>
      {showsGivens && (
        <Dialog title="The exercise" size="medium" onClose={() => setShowsGivens(false)}>
          <div role="region" aria-label="What is given" tabIndex={0} className="overflow-auto text-sm">
            <Givens quiz={assignment} />
          </div>
        </Dialog>
      )}
    </Dialog>
  );
}
