import { canonicalLayout, layoutFromIds, layoutToIds } from '../core/model/layout';
import type { Plant } from '../core/model/plant';
import type { Layout } from '../core/model/problem';
import { useDocument } from './document';
import { useOpening } from './opening';
import { textSetting } from './view';

const MAX_RECENT = 20;

/** Part ids, as "0,1|2". Only the families are kept: the cost is recounted, and a proof is made afresh. */
const SAVED = textSetting('optimise.start');

/** So that turning a dial and turning it back does not lose what a long search found. */
let recent: string[] = [];
useOpening.subscribe(() => (recent = []));

const encode = (plant: Plant, layout: Layout) => layoutToIds(plant, canonicalLayout(layout)).join('|');
const decode = (text: string) => text.split('|').map((family) => family.split(',').map(Number));

/** Keeps a layout that would take time to find again. It is saved and shared with the view. */
export function rememberLayout(plant: Plant, layout: Layout): void {
  const text = encode(plant, layout);
  if (text !== SAVED.get()) SAVED.set(text);
}

/** The user's own layout, those of the scenarios and the remembered ones, fitted to the plant as it now is. */
export function knownLayouts(): Layout[] {
  const { plant, ownLayout, scenarios } = useDocument.getState();
  // The saved layout is about to be replaced by the one for the new problem.
  recent = [...new Set([SAVED.get(), ...recent])].filter(Boolean).slice(0, MAX_RECENT);
  return [
    ...recent.map(decode),
    ...(ownLayout ? [ownLayout] : []),
    ...scenarios.map(({ layout }) => layout),
  ].map((families) => layoutFromIds(plant, families));
}
