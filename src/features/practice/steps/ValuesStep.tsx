import { useMemo, useState } from 'react';
import { clamp } from '../../../core/arrays';
import type { ValuesTask } from '../../../core/practice/valuesTask';
import { otherAxis } from '../../../core/roc/rankOrder';
import type { Drawing } from '../../../figures/kit/figure';
import { inset, type Box } from '../../../figures/kit/shapes';
import { matrixFigure } from '../../../figures/matrix/matrixFigure';
import type { Place } from '../../../figures/matrix/scene';
import { Stage } from '../../../widgets/Stage';
import { proceed, setAnswer } from '../answering';
import { passScene } from '../scenes';
import { TaskBar } from '../TaskBar';
import { Entry } from './Entry';
import { TRANSITION_MS, placeOn, styleOf, type StepProps } from './step';

function fieldIn(gutter: Box, isRow: boolean): Box {
  const margin = Math.max(1, (isRow ? gutter.height : gutter.width) * 0.08);
  return isRow
    ? inset(gutter, Math.max(margin, gutter.height / 2 - 20), 6, undefined, 6)
    : inset(gutter, 3, margin, gutter.height > 30 ? 2 : -2);
}

export function ValuesStep({
  exercise,
  task,
  title,
  answer,
  faulty,
  isOver,
  showsHint,
}: StepProps<ValuesTask>) {
  const { pass, entries } = task;
  const [focused, setFocused] = useState<number>();
  const showsWeights = exercise.level === 1 || showsHint || isOver;
  const figure = useMemo(() => {
    const lookAt = (place: number) => ({ isLit: place === focused && !isOver });
    return matrixFigure(
      passScene(exercise.problem.plant, pass, { title, showsValues: false, showsWeights, lookAt }),
    );
  }, [exercise, pass, title, showsWeights, focused, isOver]);

  const overlay = (drawing: Drawing<Place>) => (
    <div role="group" aria-label={task.name}>
      {entries.map((name, place) => {
        const gutter = drawing.locate!(placeOn(pass.axis, place, pass.before[otherAxis(pass.axis)].length));
        const box = gutter && fieldIn(gutter, pass.axis === 'machines');
        return (
          box && (
            <Entry
              key={name}
              answer={answer}
              place={place}
              faulty={faulty}
              onAnswer={setAnswer}
              onDone={proceed}
              aria-label={name}
              inputMode="numeric"
              readOnly={isOver}
              onFocusCapture={() => setFocused(place)}
              onBlur={() => setFocused(undefined)}
              className="absolute"
              style={{
                ...styleOf(box),
                fontSize: clamp(Math.min(box.width * 0.46, box.height * 0.62), 12, 26),
              }}
            />
          )
        );
      })}
    </div>
  );

  return (
    <>
      <Stage figure={figure} glide={TRANSITION_MS} overlay={overlay} />
      <TaskBar help="An operation is a 1 and an empty square a 0. Enter goes on to the next value." />
    </>
  );
}
