import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { layoutOf, type Arrangement } from '../core/model/arrange';
import type { Family, Layout } from '../core/model/problem';
import { applyMove, priceMoves } from '../core/whatif/moves';
import { isTarget, type Lifted } from '../figures/whatif/ownFigure';
import type { Drag } from './usePointer';

interface Held {
  /** What is held means nothing once the layout has changed, as by undo. */
  readonly arrangement: Arrangement;
  readonly parts: Family;
  readonly over?: number;
}

/** Picking parts up and putting them down in another cell. One past the last cell is a new one. */
export function usePartMoves(arrangement: Arrangement, save: (layout: Layout) => void) {
  const { problem } = arrangement;
  const [held, setHeld] = useState<Held>();
  const { parts, over }: Partial<Held> = held?.arrangement === arrangement ? held : {};
  const layout = useMemo(() => layoutOf(arrangement), [arrangement]);
  const cellOf = (part: number) => layout.findIndex((family) => family.includes(part));
  const from = parts ? cellOf(parts[0]!) : -1;
  const moves = useMemo(() => parts && priceMoves(problem, layout, parts), [problem, layout, parts]);
  const lifted = useMemo((): Lifted | undefined => {
    if (!parts || !moves) return undefined;
    const isOverTarget = over !== undefined && isTarget(arrangement, { parts, from }, over);
    return { parts, from, moves, over: isOverTarget ? over : undefined };
  }, [arrangement, parts, from, moves, over]);

  const cancel = () => setHeld(undefined);
  const lift = (parts: Family, over?: number) => setHeld({ arrangement, parts, over });
  const aim = (cell: number | undefined) =>
    setHeld((now) => (now && now.over !== cell ? { ...now, over: cell } : now));

  /** Anywhere but on a target, the parts go back. */
  function drop(to: number | undefined) {
    cancel();
    if (lifted && to !== undefined && isTarget(arrangement, lifted, to))
      save(applyMove(layout, { parts: lifted.parts, to }));
  }

  // A drag outlives the render that began it, and Escape may have put the parts back since.
  const latestDrop = useRef(drop);
  useLayoutEffect(() => void (latestDrop.current = drop));

  /** Lifts parts for a drag. `onClick` is for a press that ends where it began. */
  function drag<Value>(
    picked: Family,
    cellAt: (value?: Value) => number | undefined,
    onClick = cancel,
  ): Required<Drag<Value>> {
    lift(picked);
    let last: number | undefined;
    return {
      move: (value) => aim((last = cellAt(value))),
      end(value, hasMoved) {
        // A cancelled drag has no place either, but it was last seen over a cell.
        const isCancelled = value === undefined && last !== cellAt(value);
        if (hasMoved) latestDrop.current(isCancelled ? undefined : cellAt(value));
        else onClick();
      },
    };
  }

  return { layout, lifted, cellOf, lift, aim, drop, cancel, drag };
}
