import { Move } from 'lucide-react';
import { useId, type KeyboardEvent } from 'react';
import { plural } from '../../core/format';
import { cornersOf, moveBoundary, removeBoundary } from '../../core/grouping/editGrouping';
import type { Grouping } from '../../core/grouping/grouping';
import type { Plant } from '../../core/model/plant';
import { otherAxis, type Axis } from '../../core/roc/rankOrder';
import type { GroupingHit } from '../../figures/grouping/groupingFigure';
import type { Drawing } from '../../figures/kit/figure';
import { keepGrouping } from './useReordering';

/** In pixels: around smaller squares a full handle would hide operations. */
const MIN_ROOMY = 26;
const ARROWS: Record<string, { isDown: boolean; by: number } | undefined> = {
  ArrowUp: { isDown: true, by: -1 },
  ArrowDown: { isDown: true, by: 1 },
  ArrowLeft: { isDown: false, by: -1 },
  ArrowRight: { isDown: false, by: 1 },
};

interface BoundaryHandlesProps {
  plant: Plant;
  grouping: Grouping;
  rowAxis: Axis;
  drawing: Drawing<GroupingHit>;
}

/** A handle where each two cells meet. It takes the keys; the figure beneath takes the pointer. */
export function BoundaryHandles({ plant, grouping, rowAxis, drawing }: BoundaryHandlesProps) {
  const helpId = useId();
  const corners = cornersOf(grouping);
  const square = drawing.locate?.({ row: 0, column: 0 });
  const isRoomy = !square || Math.min(square.width, square.height) >= MIN_ROOMY;

  function onKey(event: KeyboardEvent<HTMLElement>, boundary: number) {
    const arrow = ARROWS[event.key];
    if (event.key === 'Escape') return event.currentTarget.blur();
    if (!arrow && event.key !== 'Delete' && event.key !== 'Backspace') return;
    event.preventDefault();
    const axis = arrow?.isDown ? rowAxis : otherAxis(rowAxis);
    const changed = arrow
      ? moveBoundary(grouping, boundary, { [axis]: corners[boundary]![axis] + arrow.by })
      : removeBoundary(grouping, boundary);
    if (JSON.stringify(changed) === JSON.stringify(grouping)) return;
    // The last handle is the one that goes when there is a cell fewer.
    if (boundary >= changed.length)
      (event.currentTarget.previousElementSibling as HTMLElement | null)?.focus();
    keepGrouping(plant, changed);
  }

  return (
    <>
      <span id={helpId} hidden>
        The arrow keys move it, and Delete removes it.
      </span>
      {corners.slice(1, -1).map((along, before) => {
        const place = drawing.locate?.({ row: -1, column: -1, along });
        return (
          place && (
            <button
              key={before}
              type="button"
              aria-roledescription="handle"
              aria-label={`Boundary of cells ${before + 1} and ${before + 2}, after ${plural(along.machines, 'machine')} and ${plural(along.parts, 'part')}`}
              aria-describedby={helpId}
              onKeyDown={(event) => onKey(event, before + 1)}
              style={{ left: place.x, top: place.y }}
              className="pointer-events-none absolute grid size-6 -translate-1/2 place-items-center rounded-full transition-[left,top] duration-200 starting:opacity-0 presenting:not-focus:opacity-0"
            >
              <span
                className={`grid place-items-center rounded-full border border-ink bg-paper shadow-sm ${isRoomy ? 'size-5.5' : 'size-2.5'}`}
              >
                {isRoomy && <Move aria-hidden className="size-3.5" />}
              </span>
            </button>
          )
        );
      })}
    </>
  );
}
