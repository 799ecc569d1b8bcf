import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, Trash2 } from 'lucide-react';
import { useLayoutEffect, useRef, type KeyboardEvent } from 'react';
import { clamp } from '../../core/arrays';
import { labelFault, NOUN, rename, setPrice } from '../../core/model/edit';
import { AMOUNT_RULE } from '../../core/model/plant';
import type { Box } from '../../figures/kit/shapes';
import { editPlant } from '../../state/document';
import { notify } from '../../state/messages';
import { IconButton } from '../../ui/Button';
import { NumberField, TextField } from '../../ui/Field';
import { isComposing } from '../../ui/keys';
import { moveItem, removeItem } from './actions';
import type { Editor } from './editor';
import { kindAt } from './position';

const GAP = 4;

/** Edits the name or price at the cursor, beside `anchor`. */
export function EditPopover({
  editor,
  anchor,
  onLeave,
}: {
  editor: Editor;
  anchor: Box;
  onLeave: () => void;
}) {
  const { plant, cursor, rowAxis, goTo } = editor;
  const kind = kindAt(plant, cursor);
  const axis = kind === 'parts' ? 'parts' : 'machines';
  const index = cursor[axis];
  const { id, label } = plant[axis][index]!;
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const popover = ref.current!;
    const { clientWidth, clientHeight } = popover.offsetParent!;
    const below = anchor.y + anchor.height + GAP;
    const fitsBelow = below + popover.offsetHeight * 2 <= clientHeight;
    popover.style.left = `${clamp(anchor.x + (anchor.width - popover.offsetWidth) / 2, GAP, clientWidth - popover.offsetWidth - GAP)}px`;
    popover.style.top = fitsBelow ? `${below}px` : '';
    popover.style.bottom = fitsBelow ? '' : `${clientHeight - anchor.y + GAP}px`;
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

  const moveButton = (step: number, icon: typeof ArrowUp, direction: string) => (
    <IconButton
      icon={icon}
      label={`Move ${direction}`}
      onClick={() => goTo({ ...cursor, [axis]: moveItem(axis, index, index + step) }, true)}
    />
  );
  return (
    <div
      ref={ref}
      role="group"
      // A click on its label or padding must not move the focus out of it.
      tabIndex={-1}
      aria-label={`Edit ${NOUN[axis]} ${label}`}
      onKeyDown={onKeyDown}
      onBlur={({ currentTarget: popover, relatedTarget: next }) => {
        // What could not be read stays in view until it is corrected.
        if (next && !popover.contains(next) && !popover.querySelector('[data-readable=false]')) onLeave();
      }}
      onPointerDown={(event) => event.stopPropagation()}
      onPointerMove={(event) => event.stopPropagation()}
      className="absolute flex w-max max-w-[min(22rem,96%)] cursor-auto items-start rounded-lg border border-edge bg-paper p-1.5 pl-2.5 shadow-lg outline-none"
    >
      {kind === 'price' ? (
        <NumberField
          key={id}
          label={`Price of ${label}`}
          rule={AMOUNT_RULE}
          className="w-28"
          value={plant.machines[index]!.price}
          onChange={(price, gesture) => editPlant((now) => setPrice(now, index, price), gesture)}
          // The field closes on Enter, and its note with it.
          onCommit={(note) => note && notify({ text: `Price of ${label}: ${note.toLowerCase()}` })}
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
          {axis === rowAxis ? moveButton(-1, ArrowUp, 'up') : moveButton(-1, ArrowLeft, 'left')}
          {axis === rowAxis ? moveButton(1, ArrowDown, 'down') : moveButton(1, ArrowRight, 'right')}
          <IconButton
            icon={Trash2}
            label={`Remove ${NOUN[axis]}`}
            onClick={() => {
              removeItem(axis, index);
              goTo(cursor);
            }}
          />
        </>
      )}
    </div>
  );
}
