import { useLayoutEffect, useRef } from 'react';
import { paintShapes } from '../../../figures/kit/paintShapes';
import type { AnimatedDrawing } from '../../../figures/simulation/runningSteps';
import { useDisplay } from '../../../state/display';
import { useSize } from '../../../ui/useSize';

/** A longer way, or any way back, is a jump. */
const MAX_GLIDE_STEPS = 4;

interface AnimationProps {
  drawing: AnimatedDrawing;
  step: number;
  /** How long the way to the next step takes. */
  stepMs: number;
}

/** A drawing's moving shapes, on a canvas over it. They follow the player's step smoothly, or under reduced motion jump. */
export function Animation({ drawing, step, stepMs }: AnimationProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const position = useRef(step);
  const size = useSize(canvas);
  const reducedMotion = useDisplay((display) => display.reducedMotion);

  useLayoutEffect(() => {
    if (!size) return;
    const behind = step - position.current;
    if (reducedMotion || behind < 0 || behind > MAX_GLIDE_STEPS) position.current = step;
    // A little slow, so that the next step comes before this one is reached and the motion never halts.
    const pace = Math.max(1, behind) / (stepMs * 1.2);
    const [start, from] = [performance.now(), position.current];
    let frame = 0;
    const paint = () => {
      position.current = Math.min(step, from + (performance.now() - start) * pace);
      const isMoving = position.current < step;
      paintShapes(
        canvas.current!,
        drawing.animate?.(position.current, isMoving) ?? [],
        size,
        drawing.zoom?.area,
      );
      if (isMoving) frame = requestAnimationFrame(paint);
    };
    paint();
    return () => cancelAnimationFrame(frame);
  }, [drawing, step, stepMs, size, reducedMotion]);

  return (
    <canvas
      ref={canvas}
      aria-hidden
      data-testid="batches"
      className="pointer-events-none absolute inset-0 size-full"
    />
  );
}
