import { useMemo } from 'react';
import { create } from 'zustand';
import { groupingFromIds } from '../core/grouping/editGrouping';
import type { Grouping } from '../core/grouping/grouping';
import type { Plant } from '../core/model/plant';
import { setSharedApart } from '../core/model/sharedApart';
import { useDocument, usePlant } from './document';

export interface ShownGrouping {
  readonly plant: Plant;
  readonly grouping: Grouping;
  /** The method's name, or "Made by hand". */
  readonly madeBy: string;
}

/** A method's grouping, if it was the last one shown. It counts only while `plant` is the document's. */
export const useShownGrouping = create<{ shown?: ShownGrouping }>(() => ({}));

/** The plant that groupings are made of: its shared machines are in no cell. */
export const useGroupedPlant = (): Plant => setSharedApart(usePlant());

export function useOwnGrouping(): ShownGrouping | undefined {
  const plant = useGroupedPlant();
  const ids = useDocument(({ ownGrouping }) => ownGrouping);
  return useMemo(
    () => (ids ? { plant, grouping: groupingFromIds(plant, ids), madeBy: 'Made by hand' } : undefined),
    [plant, ids],
  );
}

/** The grouping last shown, or else the document's own. */
export function useGroupingToExport(): ShownGrouping | undefined {
  const [plant, own, { shown }] = [useGroupedPlant(), useOwnGrouping(), useShownGrouping()];
  return shown?.plant === plant ? shown : own;
}
