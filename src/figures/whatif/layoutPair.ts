import { greatest } from 'd3';
import type { Figure } from '../kit/figure';
import { sideBySide } from '../kit/sideBySide';
import type { Place } from '../matrix/scene';

/** Layouts side by side. Each has its own example of a duplicate in its legend, and the fullest serves both. */
export function layoutPair(kind: string, title: string, panes: readonly Figure<Place>[]): Figure<Place> {
  const pair = sideBySide(kind, title, panes);
  const legend = pair.legend!.filter((item, _, items) => {
    const alike = items.filter(({ symbol, colour }) => symbol === item.symbol && colour === item.colour);
    return item === greatest(alike, ({ label }) => label.length);
  });
  return { ...pair, legend };
}
