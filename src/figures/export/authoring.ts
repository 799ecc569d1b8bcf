// What an author may change in a figure: its entries, the names of its axes, and a second panel.
import { hasRoutes } from '../../core/flow/fromTo';
import { routeOf, type Plant } from '../../core/model/plant';
import type { Drawing, Figure, Frame, MatrixEntries } from '../kit/figure';
import type { Shape } from '../kit/shapes';
import { sideBySide } from '../kit/sideBySide';
import { PRESETS } from './presets';
import { frameOf } from './sheet';

export const MARKS = {
  squares: { name: 'Squares' },
  ones: { name: '1s and blanks' },
  binary: { name: '1s and 0s' },
  steps: { name: 'Step numbers' },
} as const;

export type Marks = keyof typeof MARKS;

/** A machine that is visited twice has both numbers, and a part whose order is not known has crosses. */
export function entriesOf(marks: Marks, plant: Plant): MatrixEntries | undefined {
  if (marks === 'ones' || marks === 'binary')
    return { textOf: () => '1', empty: marks === 'ones' ? '' : '0' };
  if (marks === 'squares' || !hasRoutes(plant)) return undefined;
  const routes = new Map(
    plant.parts.map((part) => [part.id, routeOf(part)?.map((machine) => plant.machines[machine]!.id)]),
  );
  const stepsOn = (machine: number, route: readonly number[] = []) =>
    route.flatMap((visited, step) => (visited === machine ? step + 1 : []));
  return { textOf: (machine, part) => stepsOn(machine, routes.get(part)).join(',') || '×', empty: '' };
}

/** Digits take the place of the square, and 0s that of a void's ring. */
const isReplacedBy = ({ empty }: MatrixEntries, label: string) =>
  label === 'Operation' || (empty !== '' && label.startsWith('Void'));

export const withEntries = (figure: Figure, entries: MatrixEntries | undefined): Figure =>
  entries
    ? {
        ...figure,
        legend: figure.legend?.filter(({ label }) => !isReplacedBy(entries, label)),
        draw: (frame) => figure.draw({ ...frame, entries }),
        table: () => figure.table(entries),
      }
    : figure;

export const showsEntries = (shapes: readonly Shape[]): boolean =>
  shapes.some(({ key }) => /\bentry \d+:/.test(key));

/** What can be changed in a figure, which is found by drawing it. */
export function editablePartsOf(figure: Figure): { axisNames: string[]; hasMatrix: boolean } {
  const names = new Set<string>();
  const frame = frameOf({ size: PRESETS.slide, look: 'light', title: false, legend: false });
  const drawing = figure.draw({ ...frame, renameAxis: (name) => (names.add(name), name) });
  return {
    axisNames: [...names].filter(Boolean),
    hasMatrix: drawing.shapes.some(({ key }) => key.endsWith('outline')),
  };
}

export const withAxisNames = (figure: Figure, renameAxis: NonNullable<Frame['renameAxis']>): Figure => ({
  ...figure,
  draw: (frame) => figure.draw({ ...frame, renameAxis }),
});

const MAX_KEPT_DRAWINGS = 12;

/** Draws once for each frame. A title or caption that is being typed changes the frame only with a new line. */
export function withKeptDrawings(figure: Figure): Figure {
  const kept = new Map<string, Drawing>();
  return {
    ...figure,
    draw(frame) {
      const key = JSON.stringify(frame);
      if (!kept.has(key)) {
        if (kept.size === MAX_KEPT_DRAWINGS) kept.clear();
        kept.set(key, figure.draw(frame));
      }
      return kept.get(key)!;
    },
  };
}

/** Figures as the panels (a), (b) and so on of one. */
export function asPanels(title: string, figures: readonly Figure[]): Figure {
  const panels = figures.map((figure, index) => ({
    ...figure,
    title: `(${String.fromCharCode(97 + index)}) ${figure.title}`.trim(),
  }));
  return sideBySide('panels', title, panels);
}
