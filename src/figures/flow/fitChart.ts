// Where the rows and columns of a from-to chart go, and how they are named.
import { keptInOrder } from '../../core/format';
import { smallestTextIn, type Frame } from '../kit/figure';
import { keyList, keysFor, type KeyList } from '../kit/names';
import type { Box } from '../kit/shapes';
import { widest } from '../kit/text';

// In text sizes.
const ROW_HEIGHT = { least: 1.25, most: 2.7 };
const ROOMY_COLUMN = 4.4;
const PAD = 0.6;
const MAX_TEXT = 1.4;
/** Longer names are tiring to read sideways, and take the room of the rows. */
const MAX_TURNED = 8;

export interface ChartFit {
  readonly size: number;
  /** False where even the smallest text has no room in the entries, which are then only shaded. */
  readonly showsAmounts: boolean;
  readonly rowNames: readonly string[];
  readonly columnNames: readonly string[];
  readonly isTurned: boolean;
  /** The entries, without names and sums. */
  readonly body: Box;
  /** The size of a sum beside or below them. */
  readonly margin: { readonly width: number; readonly height: number };
  readonly keyList?: KeyList;
}

interface Naming extends Pick<ChartFit, 'rowNames' | 'columnNames' | 'isTurned' | 'keyList'> {
  /** How much smaller its text may be than that of another naming, and still be preferred. */
  readonly favour: number;
}

function namingsOf(names: readonly string[], frame: Frame, needsKeys: boolean): Naming[] {
  const whole = { rowNames: names, columnNames: names };
  const keys = keysFor(names);
  const list = keys && keyList(frame, names, frame.height * 0.45);
  const rowNames = names.map((name, index) => `${keptInOrder(name)} (${index + 1})`);
  return [
    ...(needsKeys && keys
      ? []
      : [
          { ...whole, isTurned: false, favour: 1.3 },
          { ...whole, isTurned: true, favour: widest(names, 1) > MAX_TURNED ? 1 : 1.2 },
        ]),
    ...(keys ? [{ rowNames, columnNames: keys, isTurned: false, favour: 1.1 }] : []),
    ...(list ? [{ rowNames: keys, columnNames: keys, isTurned: false, keyList: list, favour: 1 }] : []),
  ];
}

/** `entries` and `sums` are the texts to make room for, and `margins` the number of columns of sums. */
export function fitChart(
  frame: Frame,
  names: readonly string[],
  entries: readonly string[],
  sums: readonly string[],
  margins: number,
  needsKeys: boolean,
): ChartFit {
  const count = Math.max(1, names.length);
  const smallest = smallestTextIn(frame);
  const [entryWidth, sumWidth] = [widest(entries, 1, true) + PAD, widest(sums, 1, true) + PAD * 1.5];
  const measured = namingsOf(names, frame, needsKeys).map((naming) => {
    const left = Math.max(widest(naming.rowNames, 1), 2.6) + PAD;
    const named = widest(naming.columnNames, 1) + PAD;
    const top = 1.4 + (naming.isTurned ? named : 1.5);
    const column = Math.max(entryWidth, naming.isTurned ? ROW_HEIGHT.least : named);
    const height = frame.height - (naming.keyList?.height ?? 0) - 2;
    const size = Math.min(
      frame.fontSize * MAX_TEXT,
      (frame.width - 2) / (left + count * column + margins * sumWidth),
      height / (top + (count + 1) * ROW_HEIGHT.least),
    );
    return { naming, left, top, column, height, size };
  });
  const scoreOf = ({ size, naming }: (typeof measured)[number]) =>
    Math.min(size, frame.fontSize) * naming.favour * (size < smallest ? 0.5 : 1);
  const { naming, left, top, column, height, ...best } = measured.reduce((a, b) =>
    scoreOf(b) > scoreOf(a) ? b : a,
  );
  const size = Math.max(smallest, best.size);
  const rowHeight = Math.min(size * ROW_HEIGHT.most, (height - top * size) / (count + 1));
  const margin = { width: sumWidth * size, height: Math.max(rowHeight, size * ROW_HEIGHT.least) };
  const across = frame.width - 2 - left * size - margins * margin.width;
  const body = {
    width: Math.max(1, Math.min(across, count * size * Math.max(column, ROOMY_COLUMN))),
    height: Math.max(1, Math.min(count * rowHeight, height - top * size - margin.height)),
  };
  const x = frame.x + 1 + left * size + Math.max(0, across - body.width) / 2;
  const y = frame.y + top * size + (height - top * size - body.height - margin.height) / 2;
  return { ...naming, size, showsAmounts: best.size >= smallest, body: { x, y, ...body }, margin };
}
