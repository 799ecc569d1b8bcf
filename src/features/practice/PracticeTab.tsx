import { useEffect, useMemo, type ComponentType } from 'react';
import { exerciseName } from '../../core/practice/levels';
import type { AnyTask } from '../../core/practice/tasks';
import { useDisplay } from '../../state/display';
import { usePlayback } from '../../state/playback';
import { useSetting } from '../../state/view';
import { Workspace } from '../../widgets/Workspace';
import { turnPage } from './answering';
import { usePractice, type Attempt } from './attempt';
import { OwnWorking } from './own/OwnWorking';
import { Panel } from './Panel';
import PracticeEntry from './PracticeEntry';
import { QuestionStep } from './quiz/QuestionStep';
import { ExerciseSlide } from './slide/ExerciseSlide';
import { EXERCISE } from './slide/settings';
import { useOfferExercise } from './slide/useOfferExercise';
import { CellsStep } from './steps/CellsStep';
import { CostsStep } from './steps/CostsStep';
import { LayoutStep } from './steps/LayoutStep';
import { SortStep } from './steps/SortStep';
import type { StepProps } from './steps/step';
import { ValuesStep } from './steps/ValuesStep';
import { Summary } from './Summary';

const STEPS = {
  values: ValuesStep,
  sort: SortStep,
  cells: CellsStep,
  costs: CostsStep,
  layout: LayoutStep,
  question: QuestionStep,
};

/** A typed entry stays marked until it is changed; other marks go with any change. */
function stillFaulty(checked: Attempt['checked'], answer: unknown): number[] {
  const [before, now] = [checked?.answer, answer] as unknown[][];
  return (checked?.verdict.faulty ?? []).filter(
    (place) => before === now || (typeof now![place] === 'string' && now![place] === before![place]),
  );
}

function CurrentStep({ exercise, tasks, work, checked, hint }: Attempt) {
  const [task, { answer, ending }] = [tasks[work.at]!, work.steps[work.at]!];
  const Step = STEPS[task.kind] as ComponentType<StepProps<Attempt['tasks'][number], Attempt['exercise']>>;
  const faulty = useMemo(() => stillFaulty(checked, answer), [checked, answer]);
  return (
    <Step
      exercise={exercise}
      task={task}
      faulty={faulty}
      showsHint={!!hint}
      title={`Step ${work.at + 1} of ${tasks.length}: ${task.name}`}
      answer={answer as AnyTask['blank']}
      isOver={ending !== undefined}
    />
  );
}

function Practising(attempt: Attempt) {
  const { exercise, tasks, work } = attempt;
  useOfferExercise(attempt);
  const presenting = useDisplay((display) => display.presenting);
  useEffect(() => {
    if (!presenting) return;
    usePlayback.setState({ pager: turnPage });
    return () => usePlayback.setState(({ pager }) => (pager === turnPage ? { pager: undefined } : {}));
  }, [presenting]);
  // On a phone the list of steps lies below the figure.
  useEffect(() => void scrollTo(0, 0), [exercise, work.at]);
  const Shown = work.at < tasks.length ? CurrentStep : Summary;
  return (
    <Workspace hidesAnswer panel={<Panel {...attempt} />}>
      <Shown key={`${exerciseName(exercise)} ${work.at}`} {...attempt} />
    </Workspace>
  );
}

/** A file or a link may name this tab while no exercise is open. */
export default function PracticeTab() {
  const { attempt, own } = usePractice();
  const link = useSetting(EXERCISE);
  if (link) return <ExerciseSlide link={link} />;
  if (own) return <OwnWorking {...own} />;
  if (attempt) return <Practising {...attempt} />;
  return (
    <div className="m-auto p-6">
      <PracticeEntry />
    </div>
  );
}
