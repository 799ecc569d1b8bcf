import type { Figure } from '../../../figures/kit/figure';
import { cellsFigure, measuresFigure, shoppingFigure } from '../../../figures/slides/sideLists';
import type { SlideOffers } from '../../../widgets/slideOffers';

/** Slides hold these values, so they never change. The likeliest comes first. */
export const SIDE_LISTS = [
  { value: 'shopping', label: 'Shopping list' },
  { value: 'cells', label: 'Cells' },
  { value: 'measures', label: 'Measures' },
] as const;

/** Undefined while the tab does not offer the list. */
export function sideListFigure(
  name: string | undefined,
  { shopping, cells, measures }: SlideOffers,
): Figure | undefined {
  if (name === 'shopping') return shopping && shoppingFigure(shopping);
  if (name === 'cells') return cells && cellsFigure(cells);
  return name === 'measures' && measures ? measuresFigure(measures) : undefined;
}
