import type { Question, Quiz } from '../../../core/practice/quiz/quiz';
import { useDisplay } from '../../../state/display';
import { proceed, setAnswer } from '../answering';
import { takesFocus, type StepProps } from '../steps/step';
import { TaskBar } from '../TaskBar';
import { AnswerFields } from './AnswerFields';
import { keyTable } from './Givens';
import { QuizStage } from './QuizStage';
import { Working } from './Working';

const HELP = {
  numbers: 'Enter goes on to the next field.',
  order: 'Type the names in order, or tap them.',
  partition: 'Type the names with | between the groups, or tap them.',
};

export function QuestionStep({ exercise, task, title, answer, faulty, isOver }: StepProps<Question, Quiz>) {
  const used = exercise.questions.filter(({ id }) => task.uses?.includes(id));
  const tree = used.find(({ picture }) => picture?.type === 'dendrogram' && picture.cut === undefined);
  // Under the large question, a table of fields would leave a projector no room for what is given.
  const isBeside = useDisplay(({ presenting }) => presenting) && 'grid' in task.form && !!task.form.grid;
  const fields = (
    <AnswerFields
      question={task}
      answer={answer}
      onChange={setAnswer}
      onDone={proceed}
      faulty={faulty}
      readOnly={isOver}
      autoFocus={takesFocus()}
    />
  );
  return (
    <>
      <QuizStage
        quiz={exercise}
        title={title}
        aside={isBeside && fields}
        known={isOver ? [] : used.map(keyTable)}
        picture={isOver ? task.picture : tree?.picture}
      >
        {isOver && <Working question={task} title="Worked solution" />}
      </QuizStage>
      <TaskBar help={HELP[task.form.type]}>{!isBeside && fields}</TaskBar>
    </>
  );
}
