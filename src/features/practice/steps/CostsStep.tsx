import { useMemo } from 'react';
import { cornersOf } from '../../../core/practice/cellsTask';
import type { CostsTask } from '../../../core/practice/costsTask';
import { matrixFigure } from '../../../figures/matrix/matrixFigure';
import { Swatch } from '../../../ui/Swatch';
import { Stage } from '../../../widgets/Stage';
import { proceed, setAnswer } from '../answering';
import { cellsScene, withPrices } from '../scenes';
import { TaskBar } from '../TaskBar';
import { Entry } from './Entry';
import type { StepProps } from './step';

export function CostsStep({ exercise, task, title, answer, faulty, isOver }: StepProps<CostsTask>) {
  const figure = useMemo(() => {
    const [{ plant }, { order }] = [exercise.problem, exercise.trace];
    return matrixFigure(withPrices(plant, cellsScene(plant, order, cornersOf(plant, order), title)));
  }, [exercise, title]);
  return (
    <>
      <Stage figure={figure} />
      <TaskBar>
        <div role="group" aria-label="Costs" className="flex flex-wrap justify-center gap-x-5 gap-y-1.5">
          {task.entries.map((name, place) => (
            <label key={name} className="flex items-center gap-1.5 text-sm presenting:text-xl">
              {place < exercise.blocks.cells.length && <Swatch colour={place} />}
              {name}
              <Entry
                answer={answer}
                place={place}
                faulty={faulty}
                onAnswer={setAnswer}
                onDone={proceed}
                readOnly={isOver}
                className="w-18 presenting:w-24 presenting:text-xl"
              />
            </label>
          ))}
        </div>
      </TaskBar>
    </>
  );
}
