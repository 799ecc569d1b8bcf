import type { FlowWork } from '../../core/flow/work';
import type { GroupingCell } from '../../core/grouping/grouping';
import type { Example } from '../../core/model/examples';
import type { LayoutByIds } from '../../core/model/layout';
import type { Plant } from '../../core/model/plant';
import { DEFAULT_WEIGHTS, type Limits, type Weights, type WhatIfDials } from '../../core/model/problem';
import type { SplitByIds } from '../../core/splitting/splitPlant';
import { AS_TYPED } from '../../core/whatif/posedProblem';
import type { Step } from './step';

/** A state of the plant, pinned under a name. */
export interface Scenario extends Partial<WhatIfDials> {
  readonly name: string;
  readonly plant: Plant;
  readonly weights: Weights;
  readonly limits: Limits;
  readonly layout: LayoutByIds;
  /** How the layout was come by. */
  readonly standing: 'proven' | 'unproven' | 'own';
}

/** All that a slide pins. Ids in it may outlive what they named. */
export interface PlantState extends WhatIfDials {
  readonly name: string;
  readonly plant: Plant;
  readonly weights: Weights;
  readonly limits: Limits;
  readonly ownLayout: LayoutByIds | null;
  /** By machine and part ids. */
  readonly ownGrouping: readonly GroupingCell[] | null;
  readonly splits: readonly SplitByIds[];
  readonly scenarios: readonly Scenario[];
  readonly flow: FlowWork;
}

export type Slide = Step<PlantState>;

export const MAX_SLIDES = 500;

/** The user's own lesson. */
export interface Deck {
  readonly title: string;
  readonly slides: readonly Slide[];
}

/** The user's work: undone, saved and shared as a whole. */
export interface PlantDocument extends PlantState {
  readonly deck: Deck | null;
}

export type SettingValue = string | number | boolean;

/** How the document is being looked at: saved and shared with it, but never undone. */
export interface View {
  readonly tab: string;
  /** Only what differs from the defaults. Each feature defines and validates its own names. */
  readonly settings: Readonly<Record<string, SettingValue>>;
}

export const DEFAULT_VIEW: View = { tab: 'optimise', settings: {} };

export const createDocument = (name: string, plant: Plant): PlantDocument => ({
  name,
  plant,
  weights: DEFAULT_WEIGHTS,
  limits: {},
  ...AS_TYPED,
  ownLayout: null,
  ownGrouping: null,
  splits: [],
  scenarios: [],
  deck: null,
  flow: {},
});

export const documentOfExample = ({ name, plant, weights = DEFAULT_WEIGHTS }: Example): PlantDocument => ({
  ...createDocument(name, plant),
  weights,
});
