import { Check, ChevronDown } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import {
  answerTo,
  isBlank,
  OWN_METHOD_NAMES,
  OWN_METHODS,
  MAX_SIMILARITY_MACHINES,
  typedOrderBefore,
  type Answers,
  type OwnStep,
  type Review,
} from '../../../core/practice/ownWorking';
import type { Question } from '../../../core/practice/quiz/quiz';
import type { Figure } from '../../../figures/kit/figure';
import { notify } from '../../../state/messages';
import { Button } from '../../../ui/Button';
import { Hint, Note } from '../../../ui/Note';
import { Section } from '../../../ui/Section';
import { Select } from '../../../ui/Select';
import { FigureView } from '../../../widgets/FigureView';
import { Feedback, LOOKS, STALE_LOOK } from '../Feedback';
import { KindChoice, LeaveButton } from '../KindChoice';
import { changeOwn, openOwnCheck } from '../opening';
import { AnswerFields, type AnswerFieldsProps } from '../quiz/AnswerFields';
import { Working } from '../quiz/Working';
import { CostFields } from './CostFields';
import type { OwnCheck, OwnChoices } from './ownCheck';

const METHOD_CHOICES = OWN_METHODS.map((value) => ({ value, label: OWN_METHOD_NAMES[value] }));

/** A review, and the working and the steps that it was about. */
export interface Checked {
  readonly review: Review;
  readonly own: OwnCheck;
  readonly steps: readonly OwnStep[];
}

interface WorkingFormProps {
  own: OwnCheck;
  steps: readonly OwnStep[];
  /** Follows the last step. */
  note?: string;
  checked?: Checked;
  /** What the stage shows. */
  figure: Figure;
  onCheck: () => void;
}

/** A slip of the thumb must not cost the matrix or the working. */
function discard(own: OwnCheck, change: Partial<OwnChoices>, text: string): void {
  openOwnCheck(change);
  notify({ text, action: { label: 'Undo', run: () => openOwnCheck(own) } });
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
export function WorkingForm({ own, steps, note, checked, figure, onCheck }: WorkingFormProps) {
  const { answers, isUnsaved } = own;
  const review = checked?.review;
  const [unfolded, setUnfolded] = useState<readonly string[]>([]);
  const unfold = ({ id }: Question) => unfolded.includes(id) || setUnfolded([...unfolded, id]);
  const verdictRef = useRef<HTMLDivElement>(null);
  useEffect(() => void verdictRef.current?.scrollIntoView({ block: 'start' }), [review]);
  const isAsChecked = ({ id, uses = [] }: Question) =>
    [id, ...uses].every((step) => checked?.own.answers[step] === answers[step]);

  function verdict(question?: Question) {
    const { outcome, text, step, fits } = review!;
    const isStale = question ? !isAsChecked(question) : checked!.own.answers !== answers;
    const lead =
      outcome === 'wrong'
        ? `Step ${step! + 1} is the first that is wrong.`
        : outcome === 'right'
          ? ''
          : LOOKS[outcome].lead;
    return (
      <div className="flex flex-col gap-1.5 text-sm">
        <div
          ref={verdictRef}
          role="alert"
          data-testid="feedback"
          className="scroll-mt-[min(8rem,25svh)] wide:scroll-mt-[35svh]"
        >
          <Feedback {...LOOKS[outcome]} lead={lead} {...(isStale && STALE_LOOK)} text={text} />
        </div>
        {fits && (
          <Note>
            Sorting the {fits} first gives what you typed.
            <Button onClick={() => changeOwn({ method: fits })}>Sort {fits} first</Button>
          </Note>
        )}
        {question && <StepHelp question={question} answers={answers} />}
        {/* On a phone the stage has scrolled out of sight. */}
        <div className="relative h-[min(19rem,75svh)] rounded-md bg-paper wide:hidden">
          <FigureView figure={figure} glide={0} toolbar={null} cameraRef={null} />
        </div>
      </div>
    );
  }

  function stepSection({ question, isIntermediate }: OwnStep, step: number) {
    const title = `${step + 1}. ${question.name}`;
    const answer = answerTo(question, answers);
    const isUnderReview = review?.step === step;
    const isRight = review?.rightSteps.includes(step) && isAsChecked(question);
    if (isIntermediate && !isUnderReview && isBlank(answer) && !unfolded.includes(question.id))
      return (
        <button
          key={question.id}
          type="button"
          aria-expanded={false}
          onClick={() => unfold(question)}
          className="flex min-h-9 w-full cursor-pointer items-center justify-between border-t border-line px-4 text-sm text-muted -outline-offset-2 hover:text-ink"
        >
          {title}
          <ChevronDown aria-hidden className="size-4" />
        </button>
      );
    return (
      <Section
        key={question.id}
        title={title}
        aside={isRight && <Check role="img" aria-label="Right" className="size-4 text-good" />}
      >
        <Hint>{question.question}</Hint>
        {question.id === 'cost' && <CostFields plant={own.plant} weights={own.weights} />}
        <StepFields
          question={question}
          order={typedOrderBefore(steps, step, answers)}
          answer={answer}
          autoFocus={unfolded.at(-1) === question.id}
          faulty={isUnderReview && isAsChecked(question) ? review.faulty : []}
          onChange={(typed) => {
            // So that it does not fold away under the cursor when it is emptied.
            if (isIntermediate) unfold(question);
            changeOwn({ answers: { ...answers, [question.id]: typed } });
          }}
          onDone={onCheck}
        />
        {isUnderReview && verdict(question)}
      </Section>
    );
  }

  // Beside the stage it lies below the scrolling steps. On a phone, where the page scrolls, it floats once they are in view.
  const checkBar = (className: string) => (
    <div className={`flex border-t border-line bg-surface px-4 py-2 ${className}`}>
      <Button look="primary" icon={Check} className="grow" onClick={onCheck}>
        Check
      </Button>
    </div>
  );

  return (
    <div className="flex flex-col wide:h-full">
      <div className="relative -mt-px grow wide:overflow-y-auto">
        <Section title="Check my working" aside={<LeaveButton />}>
          <KindChoice value="own" />
          <Select
            label="Method"
            choices={METHOD_CHOICES}
            value={own.method}
            onChange={(method) => changeOwn({ method })}
          />
          <Hint>
            Type the steps from your paper, and leave out any that you like. A check finds the first that is
            wrong.
          </Hint>
          {isUnsaved && (
            <Note isProblem>
              The browser’s storage is full or blocked, so a reload will lose your working.
            </Note>
          )}
          {!steps.some(({ pass, question }) => pass || question.id === 'coefficients') && (
            <Note>Similarity can be checked for 2 to {MAX_SIMILARITY_MACHINES} machines.</Note>
          )}
        </Section>
        <div className="[&_input]:scroll-mb-16">
          {steps.map(stepSection)}
          {review?.outcome === 'right' && <Section>{verdict()}</Section>}
          <Section>
            {note && <Hint>{note}</Hint>}
            <div className="flex flex-wrap gap-1.5">
              <Button onClick={() => discard(own, { answers: {} }, 'Your working was cleared.')}>
                Clear my working
              </Button>
              {own.matrix && (
                <Button
                  onClick={() =>
                    discard(own, { matrix: undefined }, 'Your plant has taken the place of the matrix.')
                  }
                >
                  Use my plant
                </Button>
              )}
            </div>
          </Section>
          {checkBar('sticky bottom-[var(--tab-bar,0px)] wide:hidden')}
        </div>
      </div>
      {checkBar('max-wide:hidden')}
    </div>
  );
}
