import { EyeOff, GripVertical, Trash2 } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { clamp } from '../../../core/arrays';
import type { Slide } from '../../../io/document/plantDocument';
import { IconButton } from '../../../ui/Button';
import { playDeck } from '../running';
import { moved, moveSlide, removeSlide } from './edit';
import { EditSlide } from './EditSlide';

/** Rows are keyed by their place, so the focus has to be sent after a slide that moves. */
const focusHandle = (list: HTMLElement, index: number) =>
  list.children[index]?.querySelector('button')!.focus();

export function SlideList({ slides }: { slides: readonly Slide[] }) {
  const list = useRef<HTMLOListElement>(null);
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const [said, setSaid] = useState('');

  function move(from: number, to: number) {
    if (from === to) return;
    moveSlide(from, to);
    focusHandle(list.current!, to);
    setSaid(`“${slides[from]!.title}” is now slide ${to + 1} of ${slides.length}.`);
  }

  function follow({ clientY }: PointerEvent) {
    if (!drag) return;
    const rows = [...list.current!.children];
    const below = rows.findIndex((row) => row.getBoundingClientRect().bottom > clientY);
    const to = below < 0 ? rows.length - 1 : below;
    if (to === drag.to) return;
    rows[to]!.scrollIntoView({ block: 'nearest' });
    setDrag({ ...drag, to });
  }

  const handleOf = (index: number) => ({
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      setDrag({ from: index, to: index });
    },
    onPointerMove: follow,
    onPointerUp: () => drag && move(drag.from, drag.to),
    onLostPointerCapture: () => setDrag(undefined),
    onKeyDown(event: KeyboardEvent) {
      if (event.key === 'Escape') return setDrag(undefined);
      const to = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: Infinity }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      move(index, clamp(to, 0, slides.length - 1));
    },
  });

  return (
    <>
      <ol ref={list} aria-label="Slides" className="-mx-2.5">
        {(drag ? moved(slides, drag.from, drag.to) : slides).map(({ title, hidesAnswer }, index) => (
          <li
            key={index}
            className={`flex h-11 items-center rounded-md text-muted ${index === drag?.to ? 'bg-accent-tint' : ''}`}
          >
            <IconButton
              icon={GripVertical}
              label={`Move slide ${index + 1}`}
              title="Drag, or press ↑ and ↓"
              className="cursor-grab! touch-none"
              {...handleOf(index)}
            />
            <button
              type="button"
              tabIndex={0}
              title={title}
              onClick={() => playDeck(index)}
              className="flex h-full min-w-0 grow cursor-pointer items-center gap-2 rounded-md px-1 text-left text-sm leading-tight hover:bg-ink/6"
            >
              <span className="tabular-nums">{index + 1}</span>
              <span className="line-clamp-2 wrap-anywhere text-ink">{title}</span>
              {hidesAnswer && (
                <EyeOff role="img" aria-label="hides the answer" className="size-3.5 shrink-0" />
              )}
            </button>
            <EditSlide index={index} />
            <IconButton
              icon={Trash2}
              label={`Remove slide ${index + 1}`}
              onClick={() => removeSlide(index)}
            />
          </li>
        ))}
      </ol>
      <p role="status" className="sr-only">
        {said}
      </p>
    </>
  );
}
