import { useState } from 'react';
import { clamp } from '../../core/arrays';
import { movedTo, type Line } from '../../core/flow/line';
import { withEntry } from '../../core/flow/work';
import type { LineHit } from '../../figures/flow/flowDiagram';
import { cancellable } from '../../state/cancellable';
import { editFlow } from '../../state/flowWork';
import { DRAG_GLIDE_MS, DragCursor } from '../../widgets/DragCursor';
import type { StageProps } from '../../widgets/Stage';
import { METHOD } from './settings';
import type { ShownChart } from './useChart';

/** Dragging a machine of any of the lines shown makes the user's own order out of that line. */
export function useLineDrag(
  { chart, key }: ShownChart,
  lines: readonly Line[],
): Partial<StageProps<LineHit>> {
  const [chosen, setChosen] = useState<number>();
  const shownOrder = lines[0]!.order;
  const place = Math.max(0, shownOrder.indexOf(chosen ?? -1));
  const current = shownOrder[place]!;

  /** `moveBy` counts places from where it was picked up, and `step` from where it now is. */
  function pickUp({ line, machine }: LineHit, gesture: AbortSignal) {
    const { order } = lines[line]!;
    const start = order.indexOf(machine);
    let now = start;
    setChosen(machine);
    function moveTo(wanted: number) {
      const next = clamp(Math.round(wanted), 0, order.length - 1);
      if (next === now) return;
      const ids = movedTo(order, machine, (now = next)).map((each) => chart.ids?.[each] ?? each);
      editFlow((flow) => ({ lines: withEntry(flow.lines, key, { order: ids }) }), gesture);
      cancellable(METHOD.set)('own', gesture);
    }
    return {
      moveBy: (places: number) => moveTo(start + places),
      step: (places: number) => moveTo(now + places),
    };
  }

  return {
    glide: METHOD.get() === 'own' ? DRAG_GLIDE_MS : undefined,
    cursorAt: () => 'grab',
    onPress(hit, start, { gesture }) {
      const { moveBy } = pickUp(hit, gesture);
      return { move: (_, { x }) => moveBy((x - start.x) / hit.pitch!) };
    },
    overlay(drawing) {
      const box = drawing.locate?.({ line: 0, machine: current });
      return (
        box && (
          <DragCursor
            name={`machine ${chart.machines[current]}, place ${place + 1} of ${shownOrder.length}`}
            box={box}
            onWalk={(step) => setChosen(shownOrder.at((place + step) % shownOrder.length))}
            onPickUp={(gesture) => {
              const { step } = pickUp({ line: 0, machine: current }, gesture);
              return { step: ({ x, y }) => step(x + y) };
            }}
          />
        )
      );
    },
  };
}
