import { select, zoom, zoomIdentity, type D3ZoomEvent } from 'd3';
import { useCallback, useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { isZoomed, moveCamera, scaleOf } from '../figures/kit/camera';
import { WHOLE_VIEW, type Camera, type Drawing } from '../figures/kit/figure';
import { useOpening } from '../state/opening';

/** Pans and zooms `surface` within the limits that `setLimits` was last given. */
export function useCamera(surface: RefObject<HTMLElement | null>, isDragging: () => boolean, kind: string) {
  const [camera, setCamera] = useState(WHOLE_VIEW);
  const [behaviour] = useState(() => zoom<HTMLElement, unknown>().duration(0));
  const latest = useRef({ limits: undefined as Drawing['zoom'], isDragging, camera });
  useLayoutEffect(() => void Object.assign(latest.current, { isDragging, camera }));

  useEffect(() => {
    const element = surface.current!;
    let before = zoomIdentity;
    behaviour
      .filter((event: Event) => {
        const { limits, isDragging, camera } = latest.current;
        if (!limits || (event.target as Element).closest('input, button')) return false;
        // Where the page scrolls, the wheel and a single finger belong to it until the figure is zoomed.
        const pageScrolls = document.documentElement.scrollHeight > innerHeight + 1;
        if (event instanceof WheelEvent) return event.ctrlKey || !pageScrolls;
        if ('touches' in event && (event as TouchEvent).touches.length > 1) return true;
        return isZoomed(camera) && !isDragging();
      })
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
        const [from, { limits }] = [before, latest.current];
        before = transform;
        setCamera((now) =>
          limits && transform.k > 1 ? moveCamera(now, limits, from, transform) : WHOLE_VIEW,
        );
      });
    select(element).call(behaviour).on('dblclick.zoom', null);
    return () => void select(element).on('.zoom', null);
  }, [behaviour, surface]);

  const reset = useCallback(
    () => behaviour.transform(select(surface.current!), zoomIdentity),
    [behaviour, surface],
  );
  const opening = useOpening(({ count }) => count);
  useEffect(() => {
    if (isZoomed(latest.current.camera)) reset();
  }, [reset, opening, kind]);

  const setLimits = useCallback(
    (limits: Drawing['zoom']) => {
      latest.current.limits = limits;
      if (limits) behaviour.scaleExtent([1, Math.max(limits.maxScale.x, limits.maxScale.y)]);
      else if (isZoomed(latest.current.camera)) reset();
    },
    [behaviour, reset],
  );

  /** Pans as little as it can to bring a point, given as shares of the zoom area, into view. */
  const reveal = useCallback((x: number, y: number) => {
    const including = ([start, end]: readonly [number, number], share: number): [number, number] => {
      const margin = (end - start) / 10;
      const shift =
        share < start
          ? Math.max(-start, share - margin - start)
          : share > end
            ? Math.min(1 - end, share + margin - end)
            : 0;
      return [start + shift, end + shift];
    };
    setCamera((now) => (isZoomed(now) ? { x: including(now.x, x), y: including(now.y, y) } : now));
  }, []);

  const zoomBy = (factor: number) => behaviour.scaleBy(select(surface.current!), factor);
  const zoomTo = (view: Camera) => {
    behaviour.transform(select(surface.current!), zoomIdentity.scale(scaleOf(view)));
    setCamera(view);
  };
  return { camera, setLimits, reveal, reset, zoomBy, zoomTo };
}
