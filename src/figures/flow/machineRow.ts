// The machines of a line as boxes in a row.
import type { FromToChart } from '../../core/flow/fromTo';
import { smallestTextIn, type Frame } from '../kit/figure';
import { centredLines, keyList, keysFor, linesIn, sizeToFit, type KeyList } from '../kit/names';
import { hairline } from '../kit/paint';
import type { Box, Shape } from '../kit/shapes';

// In font sizes.
const MAX_PITCH = 11;
const MAX_BOX_WIDTH = 7;
const BOX_HEIGHTS = [2.4, 3.2];

export interface MachineRow {
  /** From one machine to the next. */
  readonly pitch: number;
  readonly height: number;
  readonly hasLabels: boolean;
  /** Where the boxes bear keys. */
  readonly keyList?: KeyList;
  boxAt(place: number, middle: number): Box;
  draw<Value>(
    key: string,
    machine: number,
    box: Box,
    look?: { value?: Value; isMarked?: boolean },
  ): Shape<Value>[];
}

/** `share` is how much of the row the boxes take. The frame's camera magnifies the row across. */
export function machineRow({ machines, ids }: FromToChart, frame: Frame, share: number): MachineRow {
  const { fontSize, theme, camera } = frame;
  const count = Math.max(1, machines.length);
  const wholePitch = Math.min(fontSize * MAX_PITCH, (frame.width - 2) / (count - 1 + share));
  const magnification = 1 / (camera.x[1] - camera.x[0]);
  const widthAt = (pitch: number) => Math.min(pitch * share, fontSize * MAX_BOX_WIDTH);
  const inside = (width: number, height: number) => ({
    width: width - fontSize * 0.25,
    height: height - fontSize * 0.2,
  });
  const sizeOf = (names: readonly string[], width: number, height: number) =>
    sizeToFit(names, inside(width, height), fontSize * 1.1, smallestTextIn(frame));
  const named = BOX_HEIGHTS.map((height) => height * fontSize).find((height) =>
    sizeOf(machines, widthAt(wholePitch), height),
  );
  const keys = named ? undefined : keysFor(machines);
  const list = keys && keyList(frame, machines, frame.height * 0.35);

  const pitch = wholePitch * magnification;
  const [width, height] = [widthAt(pitch), named ?? BOX_HEIGHTS[0]! * fontSize];
  const nameSize = sizeOf(machines, width, height);
  const [labels, size] = nameSize || !list ? [machines, nameSize] : [keys, sizeOf(keys, width, height)];
  const first =
    frame.x + ((frame.width - (count - 1) * wholePitch) / 2 - camera.x[0] * frame.width) * magnification;
  return {
    pitch,
    height,
    hasLabels: size !== undefined,
    keyList: list,
    boxAt: (place, middle) => ({
      x: first + place * pitch - width / 2,
      y: middle - height / 2,
      width,
      height,
    }),
    draw(key, machine, box, { value, isMarked } = {}) {
      const lines = (size && linesIn(labels[machine]!, inside(width, height), size, true)) || [];
      const look = isMarked
        ? { fill: theme.accent.tint, stroke: theme.accent.fill }
        : { fill: theme.surface, stroke: theme.edge };
      const meaning = { value, tip: machines[machine], target: ids && { machines: [ids[machine]!] } };
      return [
        {
          type: 'rect',
          key,
          ...box,
          radius: Math.min(width, fontSize) * 0.3,
          ...look,
          strokeWidth: hairline(frame) * (isMarked ? 2 : 1),
          ...meaning,
        },
        ...centredLines(
          key,
          lines,
          { x: box.x + width / 2, y: box.y + height / 2 },
          { size: size ?? 0, fill: theme.ink },
        ),
      ];
    },
  };
}
