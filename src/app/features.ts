import { DEFAULT_VIEW } from '../io/document/plantDocument';
import type { Feature, Tab } from '../widgets/feature';

export const FEATURES: readonly Feature[] = Object.values(
  import.meta.glob<Feature>('../features/*/feature.ts', { import: 'default', eager: true }),
).sort((a, b) => a.order - b.order);

const TABS = FEATURES.flatMap(({ tab }) => tab ?? []);

export const tabsBeside = (shown?: Tab): Tab[] => TABS.filter((tab) => !tab.isHidden || tab === shown);

/** A link from a later version may name a tab that this one lacks. */
export const tabById = (id: string): Tab =>
  TABS.find((tab) => tab.id === id) ?? TABS.find((tab) => tab.id === DEFAULT_VIEW.tab)!;
