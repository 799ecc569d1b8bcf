import { Lightbulb } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { capitalise } from '../../../core/format';
import type { Point } from '../../../figures/kit/shapes';
import { ownFigure, type Spot } from '../../../figures/whatif/ownFigure';
import { Button } from '../../../ui/Button';
import { isKeyFree } from '../../../ui/keys';
import { Stage } from '../../../widgets/Stage';
import type { Drag } from '../../../widgets/usePointer';
import { PartCursor } from './PartCursor';
import { nameOfParts } from './sentences';
import type { Moves } from './useMoves';

/** While parts are held, the tags must keep up with the pointer. */
const [GLIDE_MS, AIMING_MS] = [600, 0];

/** Parts are dragged, or picked up with one tap and put down with another. */
export function OwnStage({ moves }: { moves: Moves }) {
  const { arrangement, lifted, isHint, cancel } = moves;
  const figure = useMemo(() => ownFigure(arrangement, lifted), [arrangement, lifted]);
  const [pointer, setPointer] = useState<Point>();
  const [cursor, setCursor] = useState<number>();
  const order = arrangement.cells.flatMap(({ parts }) => parts);
  const column = Math.max(0, order.indexOf(cursor ?? -1));

  useEffect(() => {
    if (!lifted) return;
    const putBack = (event: KeyboardEvent) => {
      if (event.key !== 'Escape' || !isKeyFree(event)) return;
      event.preventDefault();
      cancel();
    };
    addEventListener('keydown', putBack, { capture: true });
    return () => removeEventListener('keydown', putBack, { capture: true });
  });

  function press({ cell, picked }: Spot): Drag<Spot> | undefined {
    const held = lifted;
    if (!picked || (held && cell !== held.from)) return undefined;
    // A click keeps the parts in hand, and a second one puts them back.
    const onClick = () => held?.parts.join() === picked.join() && cancel();
    const drag = moves.drag(picked, (spot?: Spot) => spot?.cell, onClick);
    return {
      move(spot, point) {
        drag.move(spot, point);
        setPointer(point);
      },
      end(spot, hasMoved) {
        setPointer(undefined);
        drag.end(spot, hasMoved);
      },
    };
  }

  const offersMove = isHint && lifted;
  return (
    <Stage
      figure={figure}
      glide={lifted ? AIMING_MS : GLIDE_MS}
      onPress={press}
      onPick={({ cell }) => moves.drop(cell)}
      onHover={(spot) => !isHint && moves.aim(spot?.cell)}
      cursorAt={({ picked }) => (pointer ? 'grabbing' : lifted ? 'pointer' : picked ? 'grab' : 'default')}
      reveal={
        cursor === undefined
          ? undefined
          : { x: (column + 0.5) / order.length, y: (column + 0.5) / order.length }
      }
      tools={
        <Button
          icon={Lightbulb}
          look={offersMove ? 'primary' : 'plain'}
          className={offersMove ? '' : 'text-ink'}
          onClick={offersMove ? () => moves.drop(lifted.over) : moves.hint}
        >
          {offersMove ? 'Make this move' : 'Hint'}
        </Button>
      }
      overlay={(drawing) => (
        <>
          <PartCursor
            moves={moves}
            part={order[column]!}
            box={drawing.locate?.({ cell: 0, picked: [order[column]!] })}
            onPart={setCursor}
          />
          {pointer && lifted && (
            <span
              aria-hidden
              className="pointer-events-none absolute w-max max-w-60 -translate-x-1/2 wrap-anywhere rounded-md bg-accent px-2 py-1 text-sm font-semibold text-paper shadow-lg"
              style={{ left: pointer.x, top: pointer.y - 52 }}
            >
              {capitalise(nameOfParts(arrangement, lifted.parts))}
            </span>
          )}
        </>
      )}
    />
  );
}
