import { create } from 'zustand';
import type { Grouping } from '../core/grouping/grouping';
import type { Plant } from '../core/model/plant';

export interface ShownGrouping {
  readonly plant: Plant;
  readonly grouping: Grouping;
  /** The method's name, or "Made by hand". */
  readonly madeBy: string;
}

/** The classical grouping last shown, for export. It counts only while `plant` is the document's. */
export const useShownGrouping = create<{ shown?: ShownGrouping }>(() => ({}));
