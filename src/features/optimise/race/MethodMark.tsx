import { methodColour } from '../../../core/methods/registry';
import { marker } from '../../../figures/kit/marker';
import { THEMES } from '../../../figures/kit/theme';
import { useDisplay } from '../../../state/display';

/** The marker that the method's curve carries, to stand beside its name. */
export function MethodMark({ method }: { method: string }) {
  const theme = THEMES[useDisplay(({ scheme }) => scheme)];
  const shape = marker({ theme, fontSize: 14 }, method, { x: 0, y: 0 }, methodColour(method))[0]!;
  const { fill, stroke, strokeWidth } = shape;
  return (
    <svg
      aria-hidden
      viewBox="-7 -7 14 14"
      className="-mx-0.5 inline-block size-3.5 shrink-0"
      {...{ fill, stroke, strokeWidth }}
    >
      {shape.type === 'path' && <path d={shape.d} />}
      {shape.type === 'circle' && <circle r={shape.radius} />}
    </svg>
  );
}
