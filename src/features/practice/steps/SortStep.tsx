import { useMemo, useState, type KeyboardEvent } from 'react';
import { clamp } from '../../../core/arrays';
import { capitalise } from '../../../core/format';
import { linesIn, PASS_WORDS } from '../../../core/practice/passLines';
import type { SortTask } from '../../../core/practice/sortTask';
import type { Drawing } from '../../../figures/kit/figure';
import { matrixFigure } from '../../../figures/matrix/matrixFigure';
import type { Place } from '../../../figures/matrix/scene';
import { Stage } from '../../../widgets/Stage';
import type { Drag } from '../../../widgets/usePointer';
import { setAnswer } from '../answering';
import { passScene } from '../scenes';
import { TaskBar } from '../TaskBar';
import { TRANSITION_MS, placeOn, styleOf, takesFocus, type StepProps } from './step';

const KEY_STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowLeft: -1,
  Home: -Infinity,
  ArrowDown: 1,
  ArrowRight: 1,
  End: Infinity,
};

export function SortStep({ exercise, task, title, answer, faulty, isOver }: StepProps<SortTask>) {
  const { plant } = exercise.problem;
  const { pass } = task;
  const lines = linesIn(plant, pass);
  const { line: word } = PASS_WORDS[pass.axis];
  /** The line that is picked up, by its place before the pass. */
  const [held, setHeld] = useState<number>();
  const figure = useMemo(() => {
    const lookAt = (place: number) => ({
      isLit: answer[place] === held && !isOver,
      colour: faulty.includes(place) ? ('bad' as const) : undefined,
    });
    return matrixFigure(
      passScene(plant, pass, { title, places: answer, showsValues: true, showsWeights: true, lookAt }),
    );
  }, [plant, pass, title, answer, held, faulty, isOver]);

  const placeAt = ({ row, column }: Place) => (pass.axis === 'machines' ? row : column);
  const move = (line: number, to: number) =>
    setAnswer(answer.filter((other) => other !== line).toSpliced(clamp(to, 0, lines.length - 1), 0, line));

  function tap(place: number) {
    if (held !== undefined) move(held, place);
    setHeld(held === undefined ? answer[place] : undefined);
  }

  function onPress(pressed: Place): Drag<Place> | undefined {
    const line = answer[placeAt(pressed)];
    if (line === undefined) return undefined;
    let at = placeAt(pressed);
    return {
      move(over) {
        setHeld(line);
        if (over && placeAt(over) !== at) move(line, (at = placeAt(over)));
      },
      end: (_, hasMoved) => (hasMoved ? setHeld(undefined) : tap(at)),
    };
  }

  function onKeyDown(event: KeyboardEvent, place: number) {
    const by = KEY_STEPS[event.key];
    if (event.key === 'Escape') setHeld(undefined);
    if (!by) return;
    event.preventDefault();
    move(answer[place]!, place + by);
  }

  // The pointer works on the figure itself; these serve the keyboard and screen readers.
  const overlay = (drawing: Drawing<Place>) => (
    <div role="group" aria-label={`${capitalise(word)}s. The arrow keys move one.`}>
      {answer.map((line, place) => {
        const box = drawing.locate!(placeOn(pass.axis, place, -1));
        return (
          <button
            key={line}
            type="button"
            autoFocus={place === 0 && takesFocus()}
            aria-label={`${capitalise(lines[line]!.name)}, value ${lines[line]!.value}, ${word} ${place + 1}`}
            aria-pressed={line === held}
            onClick={() => tap(place)}
            onKeyDown={(event) => onKeyDown(event, place)}
            className="pointer-events-none absolute min-h-6 min-w-6 rounded-md -outline-offset-2!"
            style={box && styleOf(box)}
          />
        );
      })}
    </div>
  );

  const cursorAt = (over: Place) => (placeAt(over) in answer ? 'grab' : undefined);
  return (
    <>
      <Stage figure={figure} {...(!isOver && { glide: TRANSITION_MS, overlay, onPress, cursorAt })} />
      <TaskBar
        help={`Drag a ${word}, or tap it and then its new place. The arrow keys move the ${word} that has the focus.`}
      />
    </>
  );
}
