import { ascending } from '../../core/arrays';
import type { Arrangement } from '../../core/model/arrange';
import { idsOf, type Plant } from '../../core/model/plant';
import { WHOLE_VIEW, type Figure, type Table } from '../kit/figure';
import type { Shape } from '../kit/shapes';
import { THEMES } from '../kit/theme';
import { givenStep } from './rocSteps';

/** Large enough for every cell to be named. */
const TRIAL_FRAME = {
  x: 0,
  y: 0,
  width: 4000,
  height: 3000,
  fontSize: 10,
  theme: THEMES.light,
  camera: WHOLE_VIEW,
};

/** A number with its sign, unless it is part of a name, such as M12, 6b, "machine 6" or "Cell 2". */
const AMOUNT =
  /(\b(?:[Mm]achine|[Pp]art|[Cc]ell|[Pp]ass|[Ss]tep) \d+|\p{L}+\d+|\d+[b-jl-z]\b)|[+−]?\p{Sc}?\d+(?:[.,]\d+)*(?:[kMBT]\b|[⁻⁰¹²³⁴-⁹]+)?/gu;

export const withoutAmounts = (text: string): string =>
  text.replace(AMOUNT, (_, name?: string) => name ?? '?');

const keyOf = (parts: readonly number[]) => parts.toSorted(ascending).join();

/** Told from what is drawn, so that it holds for every kind of figure. */
function showsLayout(figure: Figure, { problem, cells }: Arrangement): boolean {
  const targets = figure.cells?.() ?? figure.draw(TRIAL_FRAME).shapes.map(({ target }) => target);
  const drawn = new Set(targets.flatMap((target) => (target?.isCell ? keyOf(target.parts ?? []) : [])));
  const shared = cells.filter(({ parts }) => drawn.has(keyOf(idsOf(problem.plant.parts, parts)))).length;
  return shared > 0 && (shared === cells.length || shared === drawn.size);
}

/** A machine may be called 8, and so may a cost: only its place tells them apart. */
const isLabel = ({ key, target }: Shape) =>
  /^(machine|part) [^a-z]+$/i.test(key) || (target?.machines?.length === 1 && !target.parts);

function blanked(figure: Figure, { machines, parts }: Plant): Figure {
  const labels = new Set([...machines, ...parts].map(({ label }) => label));
  const heading = (text: string) => (labels.has(text) ? text : withoutAmounts(text));
  const text = (text: string) => (/\p{L}/u.test(text) ? heading(text) : withoutAmounts(text));
  // A from-to chart of the user's own, or a list of keys, numbers machines that the plant does not.
  const name = (text: string) => (/^\d+$/.test(text) ? text : heading(text));
  const entry = (value: string) => (figure.kind === 'matrix' && /^[01]$/.test(value) ? value : text(value));
  return {
    kind: figure.kind,
    title: withoutAmounts(figure.title),
    legend: figure.legend?.map((item) => ({ ...item, label: withoutAmounts(item.label) })),
    draw(frame) {
      const { shapes, zoom } = figure.draw(frame);
      return {
        zoom,
        shapes: shapes.map((shape) => ({
          ...shape,
          tip: undefined,
          ...(shape.type === 'text' && { text: (isLabel(shape) ? name : text)(shape.text) }),
        })),
      };
    },
    table(): Table {
      const { columns, rows, rules } = figure.table();
      return {
        rules,
        columns: columns.map(heading),
        rows: rows.map((row) => row.map((value, column) => (column === 0 ? heading : entry)(value))),
      };
    },
  };
}

/** For a class to guess at: the plant as given in place of the best layout, and any other figure without its amounts. */
export function withoutAnswer(figure: Figure, best: Arrangement): Figure {
  const { plant } = best.problem;
  return showsLayout(figure, best) ? givenStep(plant).figure : blanked(figure, plant);
}
