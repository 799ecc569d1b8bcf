import { Hand, Plus } from 'lucide-react';
import { useCallback, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { clamp } from '../../core/arrays';
import { plural } from '../../core/format';
import { append, MAX_COUNT, NOUN } from '../../core/model/edit';
import { countOperations, givenOrder, type Plant } from '../../core/model/plant';
import { formatMoney } from '../../core/model/units';
import { otherAxis, type Axis } from '../../core/roc/rankOrder';
import type { Drawing } from '../../figures/kit/figure';
import { matrixFigure } from '../../figures/matrix/matrixFigure';
import { oriented } from '../../figures/matrix/orientation';
import type { Place } from '../../figures/matrix/scene';
import { orderScene } from '../../figures/matrix/scenes';
import { editPlant, usePlant } from '../../state/document';
import { useRowAxis } from '../../state/orientation';
import { Button, IconButton } from '../../ui/Button';
import { Stage } from '../../widgets/Stage';
import type { Editor } from './editor';
import { EditPopover } from './EditPopover';
import { pressKey } from './keyboard';
import { pressAt } from './pointer';
import { SelectionBox } from './SelectionBox';
import { useClipboard } from './useClipboard';
import {
  describePosition,
  isRange,
  kindAt,
  placeOf,
  positionOf,
  selectionBetween,
  sizeOf,
  type Position,
} from './position';

/** Short, so that paint keeps up with the pointer. */
const GLIDE_MS = 140;
const CURSORS = { square: 'cell', price: 'text', machines: 'pointer', parts: 'pointer' };

interface Focus {
  readonly position: Position;
  readonly anchor?: Position;
  readonly edits: boolean;
}

function plantFigure(plant: Plant, rowAxis: Axis) {
  const title = `${plural(plant.machines.length, 'machine')}, ${plural(plant.parts.length, 'part')}`;
  const scene = orderScene(plant, givenOrder(plant), title);
  const rows = scene.rows.map((row, machine) => ({
    ...row,
    note: formatMoney(plant, plant.machines[machine]!.price),
  }));
  return matrixFigure(oriented({ ...scene, rows, rowNotes: { title: 'Price' } }, rowAxis));
}

export function PlantGrid() {
  const plant = usePlant();
  const rowAxis = useRowAxis();
  const figure = useMemo(() => plantFigure(plant, rowAxis), [plant, rowAxis]);
  const [{ position, anchor, edits }, setFocus] = useState<Focus>({
    position: { machines: 0, parts: 0 },
    edits: false,
  });
  const [pans, setPans] = useState(false);
  const grid = useRef<HTMLDivElement>(null);
  const [startedBlank] = useState(() => countOperations(plant) === 0);
  // A blank plant is there to be typed in, but the arrow keys must still be able to pass through the tabs.
  const attachGrid = useCallback(
    (element: HTMLDivElement | null) => {
      grid.current = element;
      if (startedBlank && document.activeElement?.role !== 'tab') element?.focus({ preventScroll: true });
    },
    [startedBlank],
  );

  // Undo or a removal may have taken the cursor's line away.
  const machines = Math.min(position.machines, plant.machines.length - 1);
  const cursor = { machines, parts: clamp(position.parts, -1, plant.parts.length - (machines < 0 ? 1 : 0)) };
  const place = placeOf(cursor, rowAxis);
  const from = anchor
    ? {
        machines: Math.min(anchor.machines, plant.machines.length - 1),
        parts: Math.min(anchor.parts, plant.parts.length),
      }
    : cursor;
  const selection = selectionBetween(from, cursor);
  const editor: Editor = {
    plant,
    rowAxis,
    cursor,
    anchor: from,
    selection,
    select(start, end) {
      setFocus({ position: end, anchor: start, edits: false });
      grid.current?.focus({ preventScroll: true });
    },
    goTo(next, opens = false) {
      // At once, so that a key that opens a field is typed into it.
      flushSync(() => setFocus({ position: next, edits: opens }));
      if (!opens) grid.current?.focus({ preventScroll: true });
    },
  };
  useClipboard(editor, grid);
  const [rows, columns] = [plant[rowAxis].length, plant[otherAxis(rowAxis)].length];
  const canZoom = Math.max(rows, columns) > 12;

  function overlay(drawing: Drawing<Place>) {
    const box = drawing.locate?.(place);
    const cellId = `square-${place.row}-${place.column}`;
    return (
      <>
        <div
          ref={attachGrid}
          role="grid"
          tabIndex={0}
          aria-label="Operations, names and prices"
          aria-rowcount={rows + (rowAxis === 'parts' ? 2 : 1)}
          aria-colcount={columns + (rowAxis === 'parts' ? 1 : 2)}
          aria-multiselectable
          aria-activedescendant={cellId}
          onKeyDown={(event) => pressKey(editor, event) && event.preventDefault()}
          className="group absolute inset-0 outline-none"
        >
          {isRange(selection) && <SelectionBox drawing={drawing} editor={editor} />}
          <div role="row" aria-rowindex={place.row + 2}>
            <div
              key={cellId}
              id={cellId}
              role="gridcell"
              aria-colindex={place.column + 2}
              style={box && { left: box.x, top: box.y, width: box.width, height: box.height }}
              className={`absolute rounded-xs outline-accent group-focus:outline-2 ${edits ? 'outline-2' : ''} ${box ? '' : 'opacity-0'}`}
            >
              <span aria-live="polite" className="sr-only">
                {describePosition(plant, cursor)}
                {isRange(selection) &&
                  `. ${sizeOf(selection, rowAxis)} by ${sizeOf(selection, otherAxis(rowAxis))} cells selected`}
              </span>
            </div>
          </div>
        </div>
        {edits && box && kindAt(plant, cursor) !== 'square' && (
          <EditPopover
            editor={editor}
            anchor={box}
            onLeave={() => setFocus((now) => ({ ...now, edits: false }))}
          />
        )}
      </>
    );
  }

  const addButton = (axis: Axis) => (
    <Button
      icon={Plus}
      aria-label={`Add ${NOUN[axis]}`}
      className="mr-1 text-ink capitalize"
      disabled={plant[axis].length >= MAX_COUNT[axis]}
      onClick={() => {
        editPlant((now) => append(now, axis));
        setFocus({ position: { machines: 0, parts: 0, [axis]: plant[axis].length }, edits: false });
      }}
    >
      {NOUN[axis]}
    </Button>
  );
  const tools = (
    <>
      {addButton('machines')}
      {addButton('parts')}
      {canZoom && (
        <IconButton
          icon={Hand}
          label="Drag to pan, not to paint"
          aria-pressed={pans}
          onClick={() => setPans(!pans)}
        />
      )}
    </>
  );
  const paints = !(pans && canZoom);
  return (
    <Stage
      figure={figure}
      glide={GLIDE_MS}
      tools={tools}
      overlay={overlay}
      reveal={{ x: clamp((place.column + 0.5) / columns, 0, 1), y: clamp((place.row + 0.5) / rows, 0, 1) }}
      onPress={paints ? (pressed, _, options) => pressAt(editor, pressed, options) : undefined}
      cursorAt={(over) => {
        const kind = paints ? kindAt(plant, positionOf(over, rowAxis)) : undefined;
        return kind && CURSORS[kind];
      }}
    />
  );
}
