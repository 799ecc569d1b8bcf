import { useEffect, useRef, useState, type PointerEvent, type RefObject } from 'react';
import type { Camera, Drawing } from '../figures/kit/figure';
import { probeAt } from '../figures/kit/probe';
import type { Point } from '../figures/kit/shapes';
import { pointAt } from '../state/pointing';

/** A drag under way. Values are what lies under the pointer, and points are in the drawing's coordinates. */
export interface Drag<Value> {
  move?(value: Value | undefined, point: Point): void;
  /** `hasMoved` is false for a plain click, and `value` is undefined if the drag was cancelled. */
  end?(value: Value | undefined, hasMoved: boolean): void;
}

export interface PressOptions {
  /** Pass it to `editDocument`. It is aborted if the drag is cancelled, as when a second finger makes it a pinch. */
  readonly gesture: AbortSignal;
  /** A finger may be the start of a pinch, so it should change nothing until it moves or lifts. */
  readonly isTouch: boolean;
  readonly shiftKey: boolean;
}

export interface PointerHandlers<Value> {
  /** A click or tap on something with a value. */
  onPick?: (value: Value) => void;
  /** A press on something with a value. Return a drag to take the gesture; otherwise it pans or picks. */
  onPress?: (value: Value, point: Point, options: PressOptions) => Drag<Value> | undefined;
  /** The pointer is over something else. */
  onHover?: (value: Value | undefined) => void;
  /** The CSS cursor over a value. */
  cursorAt?: (value: Value) => string | undefined;
}

const CLICK_SLOP = 5;

export function usePointer<Value>(
  surface: RefObject<HTMLElement | null>,
  drawing: Drawing<Value> | undefined,
  press: RefObject<{ start: Point; drag?: Drag<Value>; hasMoved: boolean } | undefined>,
  { onPick, onPress, onHover }: PointerHandlers<Value>,
  zoomTo: (view: Camera) => void,
) {
  const [hover, setHover] = useState<{ point: Point; client: Point }>();
  const gesture = useRef<AbortController>(undefined);
  const lastValue = useRef<string>(undefined);

  useEffect(() => {
    const element = surface.current!;
    // A finger that drags something must not scroll the page, while any other finger still may.
    const preventScroll = (event: TouchEvent) => press.current?.drag && event.preventDefault();
    element.addEventListener('touchstart', preventScroll, { passive: false });
    return () => {
      element.removeEventListener('touchstart', preventScroll);
      pointAt(undefined);
    };
  }, [surface, press]);

  function look({ clientX, clientY }: PointerEvent) {
    const { left, top } = surface.current!.getBoundingClientRect();
    const point = { x: clientX - left, y: clientY - top };
    return { point, client: { x: clientX, y: clientY }, probe: drawing && probeAt(drawing, point) };
  }

  function point(seen?: ReturnType<typeof look>) {
    setHover(seen?.probe?.tip || seen?.probe?.shapes || seen?.probe?.value !== undefined ? seen : undefined);
    pointAt(seen?.probe?.target);
    const value = onHover && JSON.stringify(seen?.probe?.value);
    if (value !== lastValue.current) onHover?.(seen?.probe?.value);
    lastValue.current = value;
  }

  const cancel = () => {
    if (press.current) gesture.current?.abort();
    press.current?.drag?.end?.(undefined, true);
    press.current = undefined;
  };
  const handlers = {
    onPointerDown(event: PointerEvent) {
      if (!event.isPrimary) return cancel();
      if (event.button !== 0 || (event.target as Element).closest('input, button')) return;
      const seen = look(event);
      const value = seen.probe?.value;
      gesture.current = new AbortController();
      const options = {
        gesture: gesture.current.signal,
        isTouch: event.pointerType === 'touch',
        shiftKey: event.shiftKey,
      };
      const drag = value === undefined ? undefined : onPress?.(value, seen.point, options);
      press.current = { start: seen.point, drag, hasMoved: false };
      if (drag) surface.current!.setPointerCapture(event.pointerId);
      point(drag ? undefined : seen);
    },
    onPointerMove(event: PointerEvent) {
      const seen = look(event);
      const { current } = press;
      if (current)
        current.hasMoved ||=
          Math.hypot(seen.point.x - current.start.x, seen.point.y - current.start.y) > CLICK_SLOP;
      if (!current?.drag) point(seen);
      else if (current.hasMoved) current.drag.move?.(seen.probe?.value, seen.point);
    },
    onPointerUp(event: PointerEvent) {
      const { current } = press;
      press.current = undefined;
      const seen = look(event);
      const value = seen.probe?.value;
      if (current?.drag) return current.drag.end?.(value, current.hasMoved);
      if (!current || current.hasMoved) return;
      const view = drawing?.viewAt?.(seen.point);
      if (view) zoomTo(view);
      else if (value !== undefined) onPick?.(value);
    },
    onPointerCancel: cancel,
    onPointerLeave: () => point(),
  };
  // Asked afresh, since the figure may have changed under a resting pointer.
  const probe = hover && drawing && probeAt(drawing, hover.point);
  return { handlers, probe, client: hover?.client, nextView: hover && drawing?.viewAt?.(hover.point) };
}
