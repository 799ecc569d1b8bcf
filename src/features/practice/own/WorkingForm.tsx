import { Check } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import {
  answerTo,
  MAX_SIMILARITY_MACHINES,
  typedOrderBefore,
  type Answers,
  type OwnMethod,
  type OwnStep,
  type Review,
} from '../../../core/practice/ownWorking';
import type { Question } from '../../../core/practice/quiz/quiz';
import { Button } from '../../../ui/Button';
import { Hint, Note } from '../../../ui/Note';
import { Section } from '../../../ui/Section';
import { Feedback, LOOKS, STALE_LOOK } from '../Feedback';
import { KindChoice, LeaveButton } from '../KindChoice';
import { AnswerFields, type AnswerFieldsProps } from '../quiz/AnswerFields';
import { Working } from '../quiz/Working';
import type { OwnCheck } from './ownCheck';

/** A review, and the answers that it was about. */
export interface Checked {
  readonly review: Review;
  readonly answers: Answers;
}

interface WorkingFormProps {
  own: OwnCheck;
  steps: readonly OwnStep[];
  checked?: Checked;
  onChange: (change: { answers?: Answers; method?: OwnMethod }) => void;
  onCheck: () => void;
}

/** Values are typed in the `order` of the student's paper, and kept in that of the plant. */
function StepFields({ order, ...props }: AnswerFieldsProps & { order?: readonly number[] }) {
  const { question, answer, faulty, onChange } = props;
  const { form } = question;
  if (!order || form.type !== 'numbers') return <AnswerFields isCompact {...props} />;
  return (
    <AnswerFields
      isCompact
      {...props}
      question={{ ...question, form: { ...form, entries: order.map((line) => form.entries[line]!) } }}
      answer={order.map((line) => answer[line]!)}
      faulty={faulty?.map((line) => order.indexOf(line))}
      onChange={(typed) => onChange(answer.map((_, line) => typed[order.indexOf(line)]!))}
    />
  );
}

function StepHelp({ question, answers }: { question: Question; answers: Answers }) {
  const [hint, setHint] = useState<string>();
  const [isShown, setShown] = useState(false);
  return (
    <>
      <div className="flex gap-1">
        <Button
          look="quiet"
          aria-pressed={!!hint}
          onClick={() => setHint(hint ? undefined : question.hint(answerTo(question, answers)))}
        >
          Hint
        </Button>
        <Button look="quiet" aria-pressed={isShown} onClick={() => setShown(!isShown)}>
          Show this step
        </Button>
      </div>
      {hint && <Feedback {...LOOKS.hint} text={hint} />}
      {isShown && question.form.type !== 'numbers' && (
        <p className="font-semibold wrap-anywhere">{question.solution}</p>
      )}
      {isShown && <Working question={question} />}
    </>
  );
}

/** Every step at once, as it stands on the student's paper. */
export function WorkingForm({ own, steps, checked, onChange, onCheck }: WorkingFormProps) {
  const { answers, isUnsaved } = own;
  const review = checked?.review;
  const verdictRef = useRef<HTMLDivElement>(null);
  useEffect(() => void verdictRef.current?.scrollIntoView({ block: 'center' }), [review]);
  const isAsChecked = ({ id }: Question) => checked?.answers[id] === answers[id];

  function verdict(question?: Question) {
    const { outcome, text, step, fits } = review!;
    const isStale = question ? !isAsChecked(question) : checked!.answers !== answers;
    const lead =
      outcome === 'wrong'
        ? `Step ${step! + 1} is the first that is wrong.`
        : outcome === 'right'
          ? ''
          : LOOKS[outcome].lead;
    return (
      <div ref={verdictRef} className="flex flex-col gap-1.5 text-sm">
        <div role="alert" data-testid="feedback">
          <Feedback {...LOOKS[outcome]} lead={lead} {...(isStale && STALE_LOOK)} text={text} />
        </div>
        {fits && (
          <Note>
            Sorting the {fits} first gives what you typed.
            <Button onClick={() => onChange({ method: fits })}>Sort {fits} first</Button>
          </Note>
        )}
        {question && <StepHelp question={question} answers={answers} />}
      </div>
    );
  }

  return (
    <div className="-mt-px">
      <Section title="Check my working" aside={<LeaveButton />}>
        <KindChoice value="own" />
        <Hint>
          Type the steps from your paper, and leave out any that you like. A check finds the first that is
          wrong.
        </Hint>
        {isUnsaved && (
          <Note isProblem>The browser’s storage is full or blocked, so a reload will lose your working.</Note>
        )}
        {steps.length === 0 && (
          <Note>Similarity can be checked for 2 to {MAX_SIMILARITY_MACHINES} machines.</Note>
        )}
      </Section>
      {steps.map(({ question }, step) => {
        const isUnderReview = review?.step === step;
        const isRight = review?.rightSteps.includes(step) && isAsChecked(question);
        return (
          <Section
            key={question.id}
            title={`${step + 1}. ${question.name}`}
            aside={isRight && <Check role="img" aria-label="Right" className="size-4 text-good" />}
          >
            <Hint>{question.question}</Hint>
            <StepFields
              question={question}
              order={typedOrderBefore(steps, step, answers)}
              answer={answerTo(question, answers)}
              faulty={isUnderReview && isAsChecked(question) ? review.faulty : []}
              onChange={(answer) => onChange({ answers: { ...answers, [question.id]: answer } })}
              onDone={onCheck}
            />
            {isUnderReview && verdict(question)}
          </Section>
        );
      })}
      {review?.outcome === 'right' && <Section>{verdict()}</Section>}
      {steps.length > 0 && (
        <div className="sticky bottom-[var(--tab-bar,0px)] flex gap-1.5 border-t border-line bg-surface px-4 py-2">
          <Button look="primary" icon={Check} className="grow" onClick={onCheck}>
            Check
          </Button>
          <Button look="quiet" onClick={() => onChange({ answers: {} })}>
            Clear my working
          </Button>
        </div>
      )}
    </div>
  );
}
