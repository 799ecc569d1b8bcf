import { useMemo } from 'react';
import { create } from 'zustand';
import { groupingFromIds } from '../core/grouping/editGrouping';
import type { Grouping } from '../core/grouping/grouping';
import type { Plant } from '../core/model/plant';
import { useDocument, usePlant } from './document';

export interface ShownGrouping {
  readonly plant: Plant;
  readonly grouping: Grouping;
  /** The method's name, or "Made by hand". */
  readonly madeBy: string;
}

/** A method's grouping, if it was the last one shown. It counts only while `plant` is the document's. */
export const useShownGrouping = create<{ shown?: ShownGrouping }>(() => ({}));

export function useOwnGrouping(): ShownGrouping | undefined {
  const plant = usePlant();
  const ids = useDocument(({ ownGrouping }) => ownGrouping);
  return useMemo(
    () => (ids ? { plant, grouping: groupingFromIds(plant, ids), madeBy: 'Made by hand' } : undefined),
    [plant, ids],
  );
}

/** The grouping last shown, or else the document's own. */
export function useGroupingToExport(): ShownGrouping | undefined {
  const [plant, own, { shown }] = [usePlant(), useOwnGrouping(), useShownGrouping()];
  return shown?.plant === plant ? shown : own;
}
