import type { Plant } from '../../core/model/plant';
import type { Axis } from '../../core/roc/rankOrder';
import type { Position, Selection } from './position';

/** What the pointer, the keyboard and the clipboard act on. */
export interface Editor {
  readonly plant: Plant;
  readonly rowAxis: Axis;
  readonly cursor: Position;
  /** Where the selection began; the cursor itself when one cell is selected. */
  readonly anchor: Position;
  readonly selection: Selection;
  /** With `edits`, the name or price there opens for editing. */
  goTo(position: Position, edits?: boolean): void;
  select(anchor: Position, cursor: Position): void;
}
