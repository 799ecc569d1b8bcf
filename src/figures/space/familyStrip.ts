import { sum } from '../../core/arrays';
import type { Part } from '../../core/model/plant';
import { compose } from '../kit/compose';
import { smallestTextIn, WHOLE_VIEW, type Figure, type Frame } from '../kit/figure';
import { keyList, onLines, sizeToFit } from '../kit/names';
import { hairline, shadedArea } from '../kit/paint';
import { highlightOf } from '../kit/probe';
import { inset, type Shape } from '../kit/shapes';
import { widest, wrap } from '../kit/text';
import { swatchOf } from '../kit/theme';

/** A draw under way: the parts still to place, above the families that they go to. */
export interface Strip {
  readonly parts: readonly Part[];
  /** The waiting row, from left to right. Those placed leave a gap. */
  readonly order: readonly number[];
  readonly families: readonly (readonly number[])[];
  /** The part placed last. */
  readonly lit?: number;
  /** The coin tossed for each part, where there was one. */
  readonly coins?: ReadonlyMap<number, 'heads' | 'tails'>;
}

/** In font sizes. */
const HEIGHT = 9.5;
const FAMILY_GAP = 0.45;
/** The share of the frame's height that the list of keys may take. */
const MAX_KEY_LIST = 0.3;

/** The width of a part's place, and what its token says: its whole name if all fit, or else a key. */
function layOutTokens(parts: Strip['parts'], frame: Frame) {
  const { fontSize } = frame;
  const wanted =
    fontSize *
    Math.min(
      8,
      Math.max(
        3.2,
        widest(
          parts.map(({ label }) => label),
          1.1,
        ) + 1.4,
      ),
    );
  const slot = Math.min(wanted, frame.width / (parts.length * (1 + FAMILY_GAP)));
  const largest = Math.min(fontSize * 1.1, slot * 0.5);
  const names = parts.map(({ label }) => label);
  const token = { width: slot * 0.8, height: fontSize * 1.9 };
  const size = sizeToFit(names, token, largest, Math.min(largest, smallestTextIn(frame)));
  if (size) return { slot, size, texts: names };
  const texts = names.map((_, part) => `P${part + 1}`);
  const keys = keyList(frame, names, frame.height * MAX_KEY_LIST, texts);
  return { slot, size: Math.min(largest, token.width / widest(texts, 1)), texts, keys };
}

function drawStrip(
  { parts, order, families, lit, coins }: Strip,
  { slot, size, texts }: ReturnType<typeof layOutTokens>,
  frame: Frame,
): Shape<never>[] {
  const { theme, fontSize } = frame;
  const middle = frame.x + frame.width / 2;
  const [upper, lower] = [frame.y + fontSize * 1.8, frame.y + fontSize * 6.1];
  const spans = families.map((family) => Math.max(1, family.length) + FAMILY_GAP);
  const startOf = (family: number) =>
    middle + (sum(spans.slice(0, family)) - sum(spans) / 2 + FAMILY_GAP / 2) * slot;
  const boxes = families.flatMap((_, family): Shape<never>[] => {
    const box = {
      x: startOf(family) - slot * 0.08,
      y: lower - fontSize * 1.5,
      width: (spans[family]! - FAMILY_GAP + 0.16) * slot,
      height: fontSize * 3,
    };
    const name = box.width > fontSize * 3.6 ? `Family ${family + 1}` : String(family + 1);
    return [
      ...shadedArea<never>(frame, `family ${family}`, box, family, { radius: fontSize * 0.4 }),
      {
        type: 'text',
        key: `family name ${family}`,
        text: name,
        x: box.x + box.width / 2,
        y: lower + fontSize * 2.4,
        size: fontSize * 0.85,
        anchor: 'middle',
        fill: swatchOf(theme, family).ink,
      },
    ];
  });
  const tokens = order.flatMap((part, place): Shape<never>[] => {
    const family = families.findIndex((members) => members.includes(part));
    const waitingX = middle + (place - order.length / 2 + 0.5) * slot;
    const [x, y] =
      family < 0
        ? [waitingX, upper]
        : [startOf(family) + (families[family]!.indexOf(part) + 0.5) * slot, lower];
    const { id, label } = parts[part]!;
    const coin = coins?.get(part);
    const shapes: Shape<never>[] = [
      {
        type: 'rect',
        key: `token ${id}`,
        x: x - slot * 0.43,
        y: y - fontSize,
        width: slot * 0.86,
        height: fontSize * 2,
        radius: fontSize * 0.3,

        fill: theme.paper,
        stroke: part === lit ? theme.ink : theme.edge,
        strokeWidth: hairline(frame) * (part === lit ? 2.5 : 1),
        target: { parts: [id] },
        tip: `Part ${label}`,
      },
      ...onLines(
        {
          type: 'text',
          key: `token name ${id}`,
          text: label,
          x,
          y,
          size,
          anchor: 'middle',
          fill: theme.ink,
        },
        wrap(texts[part]!, slot * 0.8, size),
      ),
    ];
    if (!coin) return shapes;
    const [at, isTails] = [{ x, y: lower - fontSize * 2.45 }, coin === 'tails'];
    return [
      ...shapes,
      {
        type: 'circle',
        key: `coin ${id}`,
        ...at,
        radius: fontSize * 0.7,
        fill: isTails ? theme.mark : theme.paper,
        stroke: theme.mark,
        strokeWidth: hairline(frame),
        tip: isTails ? 'Tails: a new family' : 'Heads: the same family',
      },
      {
        type: 'text',
        key: `coin face ${id}`,
        ...at,
        text: isTails ? 'T' : 'H',
        size: fontSize * 0.85,
        anchor: 'middle',
        bold: true,
        fill: isTails ? theme.paper : theme.ink,
      },
    ];
  });
  return [...boxes, ...tokens];
}

/** A figure with the draw's families beneath it. */
export function withStrip(figure: Figure<unknown>, title: string, strip: Strip): Figure<never> {
  const { parts, order, families, coins } = strip;
  return {
    kind: 'draw',
    title,
    draw(frame) {
      const tokens = layOutTokens(parts, frame);
      const height = frame.fontSize * HEIGHT + (tokens.keys?.height ?? 0);
      const above = { ...frame, ...inset(frame, 0, 0, height), camera: WHOLE_VIEW, zoomsOnClick: false };
      const main = compose(figure, above, { legend: false });
      const top = frame.y + frame.height - height;
      const keys = tokens.keys?.draw(top + frame.fontSize * HEIGHT) ?? [];
      const own = {
        shapes: [
          ...drawStrip(strip, tokens, { ...frame, y: top, height }),
          ...keys.map((shape) => ({ ...shape, key: `token ${shape.key}` })),
        ],
      };
      return {
        shapes: [...(main.shapes as Shape<never>[]), ...own.shapes],
        leftOut: main.leftOut,
        probe(point) {
          const found = main.probe?.(point);
          return found && { ...found, value: undefined };
        },
        highlight: (target) => [...highlightOf(main, above, target), ...highlightOf(own, frame, target)],
      };
    },
    table: () => ({
      columns: ['Part', 'Family', ...(coins ? ['Coin'] : [])],
      rows: order.map((part) => [
        parts[part]!.label,
        String(families.findIndex((members) => members.includes(part)) + 1 || 'Not placed yet'),
        ...(coins ? [coins.get(part) ?? ''] : []),
      ]),
    }),
  };
}
