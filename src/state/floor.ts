import { useMemo, useState } from 'react';
import { CELL_SHAPES } from '../core/flow/blocks';
import {
  DEFAULT_SPACING,
  floorsOf,
  placementProblems,
  SPACING_RULE,
  type FloorOptions,
  type Floors,
} from '../core/flow/floor';
import { cachePlacement, isSlowToPlace } from '../core/flow/placement';
import type { Cells } from '../core/flow/rooms';
import { useDocument } from './document';
import { useJob } from './jobs';
import { choiceSetting, numberSetting, useSetting } from './view';

export const SPACING = numberSetting('flow.spacing', DEFAULT_SPACING, SPACING_RULE);
export const CELL_SHAPE = choiceSetting('flow.shape', CELL_SHAPES);

/** The user's spacing, shape of cells and dragged places. */
export function useFloorOptions(): FloorOptions {
  const [spacing, shape] = [useSetting(SPACING), useSetting(CELL_SHAPE)];
  const own = useDocument(({ flow }) => flow.floors);
  return useMemo(() => ({ spacing, shape, own }), [spacing, shape, own]);
}

export interface PlacedCells<Shown extends Cells> {
  readonly cells: Shown;
  readonly floors: Floors;
  /** As the app placed them, before the user's moves. */
  readonly unmoved: Floors;
  readonly isStale: boolean;
}

/**
 * Both floors as the user has them. A worker places large ones, and until it has, these are the last cells that were
 * placed, if any. Memoise `cells`.
 */
export function useFloors<Shown extends Cells>(cells: Shown): PlacedCells<Shown> | undefined {
  const { spacing, shape = 'u', own } = useFloorOptions();
  const wanted = useMemo(
    () => ({ cells, shape, slow: placementProblems(cells, shape).filter(isSlowToPlace) }),
    [cells, shape],
  );
  const { status, report } = useJob('placement', wanted.slow.length > 0 ? wanted.slow : null);
  const [shown, setShown] = useState(status === 'running' ? undefined : wanted);
  if (status !== 'running' && shown !== wanted) {
    // If the worker failed, the page places them itself.
    report?.forEach((placement, index) => cachePlacement(wanted.slow[index]!, placement));
    setShown(wanted);
  }
  const placed = useMemo(() => {
    if (!shown) return undefined;
    const options = { spacing, shape: shown.shape };
    const unmoved = floorsOf(shown.cells, options);
    return {
      cells: shown.cells,
      unmoved,
      floors: own ? floorsOf(shown.cells, { ...options, own }) : unmoved,
    };
  }, [shown, spacing, own]);
  return placed && { ...placed, isStale: shown !== wanted };
}
