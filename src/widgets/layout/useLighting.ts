import type { Target } from '../../core/model/target';
import { isHighlightedBy } from '../../figures/kit/probe';
import { pointAt, usePointing } from '../../state/pointing';

/** Props for a list item that lights its target in every view, and is lit by them. */
export function useLighting(target: Target) {
  const isLit = usePointing((pointing) => isHighlightedBy(pointing.target, target));
  const [enter, leave] = [() => pointAt(target), () => pointAt(undefined)];
  return {
    onPointerEnter: enter,
    onPointerLeave: leave,
    onFocus: enter,
    onBlur: leave,
    className: `-mx-2 rounded-md px-2 py-1 text-sm ${isLit ? 'bg-accent-tint' : ''}`,
  };
}
