import { Check, ClipboardList, Eye, Printer } from 'lucide-react';
import { lazy, useState } from 'react';
import { costFormula } from '../../core/model/explain';
import type { Exercise } from '../../core/practice/exercise';
import { LEVEL_TEXTS, LEVELS, seedAfter, type ExerciseId } from '../../core/practice/levels';
import { QUIZ_KINDS } from '../../core/practice/quiz/kinds';
import type { StepWork } from '../../core/practice/work';
import { SEED_RULE } from '../../core/random';
import { Button } from '../../ui/Button';
import { DialogButton } from '../../ui/DialogButton';
import { NumberField } from '../../ui/Field';
import { Hint, Note } from '../../ui/Note';
import { Section } from '../../ui/Section';
import { Segmented } from '../../ui/Segmented';
import { Term } from '../../widgets/Term';
import { goToStep } from './answering';
import type { Attempt } from './attempt';
import { KindChoice, LeaveButton } from './KindChoice';
import { NEW_SET, showHomework } from './homework/shown';
import { openExercise } from './opening';
import { PriceTable } from './PriceTable';

const SheetsDialog = lazy(() => import('./sheets/SheetsDialog'));

const LEVEL_CHOICES = LEVELS.map((value) => ({ value, label: LEVEL_TEXTS[value].name }));

/** A typed number is opened only when asked for, so that its first digits open nothing. */
function Chooser({ kind = 'roc', level, seed }: ExerciseId) {
  const [typed, setTyped] = useState({ from: seed, seed });
  const wanted = typed.from === seed ? typed.seed : seed;
  return (
    <>
      <KindChoice value={kind} level={level} seed={seed} />
      <Segmented
        label="Level"
        choices={LEVEL_CHOICES}
        value={level}
        onChange={(next) => openExercise({ kind, level: next, seed })}
      />
      <Hint>{QUIZ_KINDS[kind].levels[level]}</Hint>
      <form
        className="grid grid-cols-[1fr_auto] items-start gap-1.5"
        onSubmit={(event) => {
          event.preventDefault();
          if (event.currentTarget.querySelector('[aria-invalid=true]')) return;
          const isEnter = document.activeElement instanceof HTMLInputElement;
          const next = wanted === seed && !isEnter ? seedAfter(seed) : wanted;
          setTyped({ from: next, seed: next });
          openExercise({ kind, level, seed: next });
        }}
      >
        <NumberField
          label="Exercise number"
          rule={SEED_RULE}
          value={wanted}
          onChange={(next) => setTyped({ from: seed, seed: next })}
        />
        <Button type="submit" className="w-18">
          {wanted === seed ? 'Another' : 'Go'}
        </Button>
      </form>
    </>
  );
}

function statusOf({ ending, misses }: StepWork): string {
  if (ending === 'solved') return misses === 0 ? 'first try' : `${misses + 1} tries`;
  return ending ?? '';
}

function StepList({ tasks, work }: Attempt) {
  return (
    <ol aria-label="Steps" className="-mx-2">
      {work.steps.map((step, index) => {
        const Icon = step.ending && { solved: Check, shown: Eye }[step.ending];
        return (
          <li key={index}>
            <button
              type="button"
              aria-current={index === work.at && 'step'}
              onClick={() => goToStep(index)}
              className="flex min-h-7 w-full cursor-pointer items-center gap-2 rounded-md px-2 text-left text-sm hover:bg-ink/6 aria-[current=step]:bg-accent-tint aria-[current=step]:font-semibold pointer-coarse:min-h-9"
            >
              <span className="w-4 text-xs text-muted tabular-nums">{index + 1}</span>{' '}
              <span className="grow">{tasks[index]!.name}</span>{' '}
              <span className="text-xs font-normal text-muted">{statusOf(step)}</span>
              {Icon && (
                <Icon
                  aria-hidden
                  className={`size-4 ${step.ending === 'solved' ? 'text-good' : 'text-muted'}`}
                />
              )}
            </button>
          </li>
        );
      })}
    </ol>
  );
}

function Prices({ problem }: Exercise) {
  const { plant, weights } = problem;
  return (
    <Section title="Cost of a cell">
      <Hint>
        {costFormula(problem)}, with α = {weights.alpha} and β = {weights.beta}. A <Term name="duplicate" />{' '}
        costs the same as the original.
      </Hint>
      <PriceTable plant={plant} className="w-full text-xs" />
    </Section>
  );
}

export function Panel(attempt: Attempt) {
  const { exercise, tasks, work, isUnsaved } = attempt;
  return (
    <div className="-mt-px">
      <Section title="Practice" aside={<LeaveButton />}>
        <Chooser {...exercise} />
        {isUnsaved && (
          <Note isProblem>The browser’s storage is full or blocked, so a reload will lose your answers.</Note>
        )}
      </Section>
      <Section>
        <StepList {...attempt} />
      </Section>
      {tasks[work.at]?.kind === 'layout' && 'problem' in exercise && <Prices {...exercise} />}
      <Section title="For a class">
        <DialogButton dialog={SheetsDialog} look="plain" icon={Printer}>
          Worksheet and answer key
        </DialogButton>
        <Hint>Share gives a link to this exercise, without your answers.</Hint>
        <Button icon={ClipboardList} onClick={() => showHomework(NEW_SET)}>
          Set homework
        </Button>
      </Section>
    </div>
  );
}
