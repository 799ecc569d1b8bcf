import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, Trash2 } from 'lucide-react';
import { useLayoutEffect, useRef, type KeyboardEvent } from 'react';
import { clamp } from '../../core/arrays';
import { labelFault, NOUN, rename, setPrice } from '../../core/model/edit';
import { AMOUNT_RULE } from '../../core/model/plant';
import type { Box } from '../../figures/kit/shapes';
import { editPlant } from '../../state/document';
import { IconButton } from '../../ui/Button';
import { NumberField, TextField } from '../../ui/Field';
import { isComposing } from '../../ui/keys';
import { moveLine, removeLine } from './actions';
import type { Editor } from './gestures';
import { kindAt } from './spot';

const GAP = 4;

/** Edits the name or price at the cursor, beside `anchor`. */
export function LineCard({ editor, anchor, onLeave }: { editor: Editor; anchor: Box; onLeave: () => void }) {
  const { plant, cursor, rowAxis, goTo } = editor;
  const kind = kindAt(plant, cursor);
  const axis = kind === 'parts' ? 'parts' : 'machines';
  const index = cursor[axis];
  const { id, label } = plant[axis][index]!;
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const card = ref.current!;
    const { clientWidth, clientHeight } = card.offsetParent!;
    const below = anchor.y + anchor.height + GAP;
    const fitsBelow = below + card.offsetHeight * 2 <= clientHeight;
    card.style.left = `${clamp(anchor.x + (anchor.width - card.offsetWidth) / 2, GAP, clientWidth - card.offsetWidth - GAP)}px`;
    card.style.top = fitsBelow ? `${below}px` : '';
    card.style.bottom = fitsBelow ? '' : `${clientHeight - anchor.y + GAP}px`;
  });
  useLayoutEffect(() => {
    const input = ref.current!.querySelector('input')!;
    input.focus({ preventScroll: true });
    input.select();
  }, [kind, id]);

  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event.nativeEvent)) return;
    const isDone =
      event.key === 'Enter' && !event.defaultPrevented && event.target instanceof HTMLInputElement;
    if (event.key !== 'Escape' && !isDone) return;
    event.preventDefault();
    // Enter goes on to the next, so that a whole list can be typed.
    const goesOn = isDone && index + 1 < plant[axis].length;
    goTo(goesOn ? { ...cursor, [axis]: index + 1 } : cursor, goesOn);
  }

  const mover = (step: number, icon: typeof ArrowUp, direction: string) => (
    <IconButton
      icon={icon}
      label={`Move ${direction}`}
      onClick={() => goTo({ ...cursor, [axis]: moveLine(axis, index, index + step) }, true)}
    />
  );
  return (
    <div
      ref={ref}
      role="group"
      aria-label={`Edit ${NOUN[axis]} ${label}`}
      onKeyDown={onKeyDown}
      onBlur={({ currentTarget: card, relatedTarget: next }) => {
        // What could not be read stays in view until it is mended.
        if (next && !card.contains(next) && !card.querySelector('[aria-invalid=true]')) onLeave();
      }}
      onPointerDown={(event) => event.stopPropagation()}
      onPointerMove={(event) => event.stopPropagation()}
      className="absolute flex w-max max-w-[min(22rem,96%)] cursor-auto items-start rounded-lg border border-edge bg-paper p-1.5 pl-2.5 shadow-lg"
    >
      {kind === 'price' ? (
        <NumberField
          key={id}
          label={`Price of ${label}`}
          rule={AMOUNT_RULE}
          className="w-28"
          value={plant.machines[index]!.price}
          onChange={(price, gesture) => editPlant((now) => setPrice(now, index, price), gesture)}
        />
      ) : (
        <>
          <TextField
            key={`${axis} ${id}`}
            label="Name"
            className="mr-1 w-36"
            value={label}
            faultOf={(text) => labelFault(plant, axis, index, text)}
            onChange={(text, gesture) => editPlant((now) => rename(now, axis, index, text), gesture)}
          />
          {axis === rowAxis ? mover(-1, ArrowUp, 'up') : mover(-1, ArrowLeft, 'left')}
          {axis === rowAxis ? mover(1, ArrowDown, 'down') : mover(1, ArrowRight, 'right')}
          <IconButton
            icon={Trash2}
            label={`Remove ${NOUN[axis]}`}
            onClick={() => {
              removeLine(axis, index);
              goTo(cursor);
            }}
          />
        </>
      )}
    </div>
  );
}
