// What an author may change in a figure: its entries, the names of its axes, and a second panel.
import { routeOf, type Plant } from '../../core/model/plant';
import { boundsOf, shapeBox, unionOf } from '../kit/bounds';
import type { Drawing, Figure, Frame, MatrixEntries } from '../kit/figure';
import { inset, type Shape } from '../kit/shapes';
import { sideBySide } from '../kit/sideBySide';
import { textWidth } from '../kit/text';
import { PRESETS } from './presets';
import { frameOf } from './sheet';

export const MARKS = {
  squares: { name: 'Squares' },
  ones: { name: '1s and blanks' },
  binary: { name: '1s and 0s' },
  steps: { name: 'Step numbers' },
} as const;

export type Marks = keyof typeof MARKS;

export const hasRoutes = ({ parts }: Plant): boolean => parts.some((part) => routeOf(part)?.length);

/** A machine that is visited twice has both numbers, and a part whose order is not known has crosses. */
export function entriesOf(marks: Marks, plant: Plant): MatrixEntries | undefined {
  if (marks === 'ones' || marks === 'binary') return { textOf: () => '1', empty: marks === 'ones' ? '' : '0' };
  if (marks === 'squares' || !hasRoutes(plant)) return undefined;
  const routes = new Map(
    plant.parts.map((part) => [part.id, routeOf(part)?.map((machine) => plant.machines[machine]!.id)]),
  );
  const stepsOn = (machine: number, route: readonly number[] = []) =>
    route.flatMap((visited, step) => (visited === machine ? step + 1 : []));
  return { textOf: (machine, part) => stepsOn(machine, routes.get(part)).join(',') || '×', empty: '' };
}

export const withEntries = (figure: Figure, entries: MatrixEntries | undefined): Figure =>
  entries
    ? {
        ...figure,
        legend: figure.legend?.filter(({ label }) => label !== 'Operation'),
        draw: (frame) => figure.draw({ ...frame, entries }),
        table: () => figure.table(entries),
      }
    : figure;

export const showsEntries = (shapes: readonly Shape[]): boolean => shapes.some(({ key }) => /\bentry \d+:/.test(key));

const matrixAreaOf = ({ shapes }: Drawing) => unionOf(shapes.filter(({ key }) => key.endsWith('outline')).map(shapeBox));

/** What can be changed in a figure, which is found by drawing it. */
export function partsOf(figure: Figure): { axisNames: string[]; hasMatrix: boolean } {
  const names = new Set<string>();
  const frame = frameOf({ size: PRESETS.slide, look: 'light', title: false, legend: false });
  const drawing = figure.draw({ ...frame, renameAxis: (name) => (names.add(name), name) });
  return { axisNames: [...names].filter(Boolean), hasMatrix: !!matrixAreaOf(drawing) };
}

export const withAxisNames = (figure: Figure, renameAxis: NonNullable<Frame['renameAxis']>): Figure => ({
  ...figure,
  draw: (frame) => figure.draw({ ...frame, renameAxis }),
});

/** A matrix has no axis names of its own. These stand above its columns and left of its rows. */
export function withMatrixNames(figure: Figure, columns: string, rows: string): Figure {
  if (!columns && !rows) return figure;
  return {
    ...figure,
    draw(frame) {
      const { fontSize, theme } = frame;
      const room = inset(frame, columns ? fontSize * 1.6 : 0, 0, 0, rows ? fontSize * 1.6 : 0);
      const drawing = figure.draw({ ...frame, ...room });
      const [area, drawn] = [matrixAreaOf(drawing), boundsOf(drawing)];
      if (!area || !drawn) return drawing;
      const name = (key: string, text: string, along: 'x' | 'y', length: 'width' | 'height') => {
        const middle = area[along] + area[length] / 2;
        const reach = Math.min(middle - frame[along], frame[along] + frame[length] - middle);
        const size = Math.min(fontSize, (reach * 2) / textWidth(text, 1));
        const at = { x: drawn.x - fontSize, y: drawn.y - fontSize, [along]: middle };
        return { type: 'text', key, text, size, anchor: 'middle', fill: theme.ink, ...at } as const;
      };
      const names = [
        name('columns title', columns, 'x', 'width'),
        { ...name('rows title', rows, 'y', 'height'), angle: -90 },
      ];
      return { ...drawing, shapes: [...drawing.shapes, ...names.filter(({ text }) => text)] };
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
