import { moveBoundary, moveToPlace } from '../../core/grouping/editGrouping';
import type { Grouping } from '../../core/grouping/grouping';
import type { Plant } from '../../core/model/plant';
import type { Axis } from '../../core/roc/rankOrder';
import type { Spot } from '../../figures/grouping/groupingFigure';
import { cancellable } from '../../state/cancellable';
import type { Drag } from '../../widgets/usePointer';
import { CUT, proposing } from './settings';
import { keepGrouping } from './useReordering';

export interface Member {
  readonly axis: Axis;
  /** The machine's or part's id. */
  readonly id: number;
}

export function cursorOver({ grip }: Spot, rowAxis: Axis): string | undefined {
  if (!grip) return undefined;
  if (grip === 'cut') return rowAxis === 'machines' ? 'ew-resize' : 'ns-resize';
  if ('item' in grip) return 'grab';
  if (grip.axes.length > 1) return 'move';
  return grip.axes[0] === rowAxis ? 'row-resize' : 'col-resize';
}

export function dragCut(pressed: Spot, gesture: AbortSignal): Drag<Spot> | undefined {
  if (pressed.grip !== 'cut') return undefined;
  const move = (spot?: Spot) => {
    if (spot?.similarity !== undefined)
      cancellable(proposing(CUT))(Number(spot.similarity.toFixed(2)), gesture);
  };
  move(pressed);
  return { move };
}

/** Every move starts again from `start`, so what has shifted under the pointer cannot make the drag jitter. */
export function dragGrouping(
  plant: Plant,
  start: Grouping,
  { grip }: Spot,
  onChoose: (member: Member) => void,
  gesture: AbortSignal,
): Drag<Spot> | undefined {
  if (!grip || grip === 'cut') return undefined;
  if ('item' in grip) onChoose({ axis: grip.axis, id: plant[grip.axis][grip.item]!.id });
  let latest = JSON.stringify(start);
  return {
    move(spot) {
      const along = spot?.along;
      if (!along) return;
      const moved =
        'item' in grip
          ? moveToPlace(start, grip.axis, grip.item, Math.floor(along[grip.axis]))
          : moveBoundary(
              start,
              grip.boundary,
              Object.fromEntries(grip.axes.map((axis) => [axis, Math.round(along[axis])])),
            );
      if (JSON.stringify(moved) === latest) return;
      latest = JSON.stringify(moved);
      cancellable((grouping: Grouping) => keepGrouping(plant, grouping, gesture))(moved, gesture);
    },
  };
}
