import { moveBoundary, moveToPlace } from '../../core/grouping/editGrouping';
import type { Grouping } from '../../core/grouping/grouping';
import type { Plant } from '../../core/model/plant';
import type { Axis } from '../../core/roc/rankOrder';
import type { GroupingHit } from '../../figures/grouping/groupingFigure';
import { cancellable } from '../../state/cancellable';
import type { Drag } from '../../widgets/usePointer';
import { CUT, proposing } from './settings';
import { keepGrouping } from './useReordering';

export interface Member {
  readonly axis: Axis;
  /** The machine's or part's id. */
  readonly id: number;
}

export function cursorOver({ handle }: GroupingHit, rowAxis: Axis): string | undefined {
  if (!handle) return undefined;
  if (handle === 'cut') return rowAxis === 'machines' ? 'ew-resize' : 'ns-resize';
  if ('item' in handle) return 'grab';
  if (handle.axes.length > 1) return 'move';
  return handle.axes[0] === rowAxis ? 'row-resize' : 'col-resize';
}

export function dragCut(pressed: GroupingHit, gesture: AbortSignal): Drag<GroupingHit> | undefined {
  if (pressed.handle !== 'cut') return undefined;
  const move = (hit?: GroupingHit) => {
    if (hit?.similarity !== undefined)
      cancellable(proposing(CUT))(Number(hit.similarity.toFixed(2)), gesture);
  };
  move(pressed);
  return { move };
}

/** Every move starts again from `start`, so what has shifted under the pointer cannot make the drag jitter. */
export function dragGrouping(
  plant: Plant,
  start: Grouping,
  { handle }: GroupingHit,
  onChoose: (member: Member) => void,
  gesture: AbortSignal,
): Drag<GroupingHit> | undefined {
  if (!handle || handle === 'cut') return undefined;
  if ('item' in handle) onChoose({ axis: handle.axis, id: plant[handle.axis][handle.item]!.id });
  let latest = JSON.stringify(start);
  return {
    move(hit) {
      const along = hit?.along;
      if (!along) return;
      const moved =
        'item' in handle
          ? moveToPlace(start, handle.axis, handle.item, Math.floor(along[handle.axis]))
          : moveBoundary(
              start,
              handle.boundary,
              Object.fromEntries(handle.axes.map((axis) => [axis, Math.round(along[axis])])),
            );
      if (JSON.stringify(moved) === latest) return;
      latest = JSON.stringify(moved);
      cancellable((grouping: Grouping) => keepGrouping(plant, grouping, gesture))(moved, gesture);
    },
  };
}
