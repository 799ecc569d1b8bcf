import { useEffect, useId } from 'react';
import type { Figure, Steps } from '../figures/kit/figure';

/** The figures on screen, in the order of the page: a slide is named after them, and exported with them. */
export const shownFigures = new Map<
  string,
  { readonly figure: Figure; readonly isStale?: boolean; readonly steps?: Steps }
>();

export function useShownFigure(figure: Figure, isStale?: boolean, steps?: Steps): void {
  const id = useId();
  useEffect(() => void shownFigures.set(id, { figure, isStale, steps }), [id, figure, isStale, steps]);
  useEffect(() => () => void shownFigures.delete(id), [id]);
}

export const shownSentence = (): string => document.querySelector('[data-sentence]')?.textContent ?? '';
