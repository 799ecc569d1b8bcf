import { Plus, X } from 'lucide-react';
import { useId } from 'react';
import { MAX_CHOICES, type Choice, type Question, type Task } from '../../../io/document/step';
import { Button, IconButton } from '../../../ui/Button';
import { TextBox } from '../../../ui/TextBox';

const NO_CHOICE: Choice = { text: '', why: '' };

export const NEW_QUESTION: Question = { ask: '', choices: [{ ...NO_CHOICE, isRight: true }, NO_CHOICE] };

interface FieldsProps<Activity> {
  value: Activity;
  onChange: (value: Activity | undefined) => void;
}

export function QuestionFields({ value: question, onChange }: FieldsProps<Question>) {
  const group = useId();
  const { choices } = question;
  const setChoices = (choices: readonly Choice[]) => onChange({ ...question, choices });
  const change = (index: number, part: Partial<Choice>) =>
    setChoices(choices.with(index, { ...choices[index]!, ...part }));
  return (
    <>
      <TextBox
        label="Question"
        required
        value={question.ask}
        onChange={(ask) => onChange({ ...question, ask })}
      />
      {choices.map(({ text, why, isRight }, index) => (
        <fieldset
          key={index}
          aria-label={`Choice ${index + 1}`}
          className="grid items-end gap-2 sm:grid-cols-[2fr_3fr_auto]"
        >
          <TextBox
            label={`Choice ${index + 1}`}
            required
            value={text}
            onChange={(text) => change(index, { text })}
          />
          <TextBox
            label={isRight ? 'Why it is right' : 'Why it is wrong'}
            value={why}
            onChange={(why) => change(index, { why })}
          />
          <div className="flex items-center gap-1">
            <label className="flex min-h-8 cursor-pointer items-center gap-1.5 text-sm">
              <input
                type="radio"
                name={group}
                checked={!!isRight}
                onChange={() =>
                  setChoices(choices.map((choice, other) => ({ ...choice, isRight: other === index })))
                }
                className="size-4 accent-accent"
              />
              Right
            </label>
            <IconButton
              icon={X}
              label={`Remove choice ${index + 1}`}
              disabled={isRight || choices.length <= 2}
              onClick={() => setChoices(choices.toSpliced(index, 1))}
            />
          </div>
        </fieldset>
      ))}
      <div className="flex flex-wrap gap-2">
        <Button
          icon={Plus}
          disabled={choices.length >= MAX_CHOICES}
          onClick={() => setChoices([...choices, NO_CHOICE])}
        >
          Add a choice
        </Button>
        <Button onClick={() => onChange(undefined)}>Remove the question</Button>
      </div>
    </>
  );
}

export const TaskFields = ({ value: task, onChange }: FieldsProps<Task>) => (
  <>
    <TextBox
      label="Something to try"
      required
      value={task.ask}
      onChange={(ask) => onChange({ ...task, ask })}
    />
    <TextBox
      label="Said once it is done"
      rows={2}
      value={task.outcome}
      onChange={(outcome) => onChange({ ...task, outcome })}
    />
    <Button className="self-start" onClick={() => onChange(undefined)}>
      Remove the task
    </Button>
  </>
);
