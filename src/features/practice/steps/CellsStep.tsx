import { useMemo, useState, type KeyboardEvent } from 'react';
import { clamp } from '../../../core/arrays';
import { areasOf, toggleCorner, type CellsTask } from '../../../core/practice/cellsTask';
import type { Drawing } from '../../../figures/kit/figure';
import { matrixFigure } from '../../../figures/matrix/matrixFigure';
import type { MatrixBox, Place } from '../../../figures/matrix/scene';
import { Stage } from '../../../widgets/Stage';
import { setAnswer } from '../answering';
import { cellsScene } from '../scenes';
import { TaskBar } from '../TaskBar';
import { TRANSITION_MS, styleOf, takesFocus, type StepProps } from './step';

const KEY_STEPS: Record<string, readonly [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export function CellsStep({ exercise, title, answer, faulty, isOver }: StepProps<CellsTask>) {
  const { plant } = exercise.problem;
  const { order } = exercise.trace;
  const [cursor, setCursor] = useState<Place>({ row: 0, column: 0 });
  /** The corner under the pointer or the keys, whose cell is drawn dashed. */
  const [tried, setTried] = useState<Place>();
  const figure = useMemo(() => {
    const scene = cellsScene(plant, order, answer, title);
    const corners = tried && !isOver ? toggleCorner(answer, tried) : [];
    const area = areasOf(corners)[corners.indexOf(tried!)];
    const boxes = scene.boxes!.map((box, cell): MatrixBox =>
      faulty.includes(cell) ? { ...box, colour: 'bad', isTentative: true } : box,
    );
    if (area) boxes.push({ key: 'tried', area, colour: 'neutral', isTentative: true });
    return matrixFigure({ ...scene, boxes });
  }, [plant, order, title, answer, faulty, tried, isOver]);

  const inside = ({ row, column }: Place) => ({
    row: clamp(row, 0, order.machines.length - 1),
    column: clamp(column, 0, order.parts.length - 1),
  });
  const isSquare = ({ row, column }: Place) => row in order.machines && column in order.parts;

  function mark(corner: Place) {
    setAnswer(toggleCorner(answer, corner));
    setCursor(corner);
    setTried(undefined);
  }

  function onKeyDown(event: KeyboardEvent) {
    const by = KEY_STEPS[event.key];
    if (!by) return;
    event.preventDefault();
    const next = inside({ row: cursor.row + by[0], column: cursor.column + by[1] });
    setCursor(next);
    setTried(next);
  }

  function overlay(drawing: Drawing<Place>) {
    const [machine, part] = [order.machines[cursor.row]!, plant.parts[order.parts[cursor.column]!]!];
    const box = drawing.locate!(cursor);
    return (
      <button
        type="button"
        autoFocus={takesFocus()}
        aria-pressed={answer.some(({ row, column }) => row === cursor.row && column === cursor.column)}
        aria-description="The arrow keys move to another square."
        onClick={() => mark(cursor)}
        onKeyDown={onKeyDown}
        onBlur={() => setTried(undefined)}
        className="pointer-events-none absolute rounded-xs"
        style={box && styleOf(box)}
      >
        <span aria-live="polite" aria-atomic className="sr-only">
          End a cell at machine {plant.machines[machine]!.label}, part {part.label},{' '}
          {part.needs.includes(machine) ? 'an operation' : 'empty'}
        </span>
      </button>
    );
  }

  const handlers = {
    onHover: (over?: Place) => setTried(over && isSquare(over) ? over : undefined),
    cursorAt: (over: Place) => (isSquare(over) ? 'crosshair' : undefined),
    onPress: (pressed: Place) =>
      isSquare(pressed)
        ? {
            move: (over?: Place) => setTried(over && inside(over)),
            end: (over?: Place) => (over ? mark(inside(over)) : setTried(undefined)),
          }
        : undefined,
  };
  return (
    <>
      <Stage figure={figure} {...(!isOver && { glide: TRANSITION_MS, overlay, ...handlers })} />
      <TaskBar help="Pick the bottom-right square of each cell, by pointer or with the arrow keys and Enter. Pick it again to take it back." />
    </>
  );
}
