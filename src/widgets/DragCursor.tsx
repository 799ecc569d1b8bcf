import { useRef, useState, type KeyboardEvent } from 'react';
import type { Box, Point } from '../figures/kit/shapes';

/** Quick enough for a figure to keep up with a drag. */
export const DRAG_GLIDE_MS = 180;

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Something that is held. Its edits pass the gesture that came with it, so that they undo as one. */
export interface Held {
  step(by: Point): void;
  turn?(): void;
}

interface DragCursorProps {
  /** Of what the cursor is on, with its place. */
  name: string;
  box: Box | undefined;
  /** To the next thing, or with −1 the one before. */
  onWalk: (step: number) => void;
  onPickUp: (gesture: AbortSignal) => Held;
}

/** Dragging by keyboard: one tab stop over a figure, which walks along its things and moves the one that it holds. */
export function DragCursor({ name, box, onWalk, onPickUp }: DragCursorProps) {
  const [held, setHeld] = useState<Held>();
  const gesture = useRef<AbortController>(undefined);

  function onKeyDown(event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return setHeld(undefined);
    if (arrow && held) held.step(arrow);
    else if (arrow) onWalk(arrow.x + arrow.y);
    else if (held?.turn && event.key.toLowerCase() === 'r') held.turn();
    else if (held && event.key === 'Escape') {
      gesture.current!.abort();
      setHeld(undefined);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function toggle() {
    gesture.current = new AbortController();
    setHeld(held ? undefined : onPickUp(gesture.current.signal));
  }

  return (
    <>
      <button
        type="button"
        aria-label={`${held ? 'Drop' : 'Pick up'} ${name}`}
        aria-description="Arrow keys choose and move, Enter picks up and drops, Escape puts back."
        onKeyDown={onKeyDown}
        onClick={toggle}
        onBlur={() => setHeld(undefined)}
        className={`pointer-events-none absolute -translate-1/2 rounded-md ${held ? 'bg-accent/15' : ''}`}
        style={
          box && {
            left: box.x + box.width / 2,
            top: box.y + box.height / 2,
            width: Math.max(24, box.width),
            height: Math.max(24, box.height),
          }
        }
      />
      <span role="status" className="sr-only">
        {held && name}
      </span>
    </>
  );
}
