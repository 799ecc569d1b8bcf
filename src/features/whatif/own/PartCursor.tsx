import type { KeyboardEvent } from 'react';
import type { Box } from '../../../figures/kit/shapes';
import { isTarget } from '../../../figures/whatif/ownFigure';
import { nameOfParts } from './sentences';
import type { Moves } from './useMoves';

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

const after = (ring: readonly number[], item: number | undefined, step: number) =>
  item === undefined ? ring.at(step > 0 ? 0 : -1) : ring.at((ring.indexOf(item) + step) % ring.length);

interface PartCursorProps {
  moves: Moves;
  part: number;
  /** Around the part's label; undefined while that is out of view. */
  box: Box | undefined;
  onPart: (part: number) => void;
}

/** The keyboard's hand: one tab stop that walks along the parts, and along the targets once a part is held. */
export function PartCursor({ moves, part, box, onPart }: PartCursorProps) {
  const { arrangement, lifted } = moves;
  function walk(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    if (!lifted)
      return onPart(
        after(
          arrangement.cells.flatMap(({ parts }) => parts),
          part,
          step,
        )!,
      );
    const targets = [...lifted.moves.keys()].filter((cell) => isTarget(arrangement, lifted, cell));
    moves.aim(after(targets, lifted.over, step));
  }
  const home = arrangement.cells[moves.cellOf(part)]!.name.toLowerCase();
  return (
    <button
      type="button"
      aria-label={
        lifted
          ? `Drop ${nameOfParts(arrangement, lifted.parts)}`
          : `Pick up ${nameOfParts(arrangement, [part])} in ${home}`
      }
      aria-description="Arrow keys choose, Enter picks up and drops, Escape puts back."
      onKeyDown={walk}
      onClick={() => (lifted ? moves.drop(lifted.over) : moves.lift([part]))}
      className="pointer-events-none absolute -translate-x-1/2 -translate-y-full rounded-md"
      style={
        box && {
          left: box.x + box.width / 2,
          top: box.y + box.height,
          width: Math.max(24, box.width),
          height: Math.max(24, box.height),
        }
      }
    />
  );
}
