import { useMemo } from 'react';
import { CELL_SHAPES } from '../core/flow/blocks';
import { DEFAULT_SPACING, floorsOf, SPACING_RULE, type FloorOptions, type Floors } from '../core/flow/floor';
import type { Cells } from '../core/flow/rooms';
import { useDocument } from './document';
import { choiceSetting, numberSetting, useSetting } from './view';

export const SPACING = numberSetting('flow.spacing', DEFAULT_SPACING, SPACING_RULE);
export const CELL_SHAPE = choiceSetting('flow.shape', CELL_SHAPES);

/** The user's spacing, shape of cells and dragged places. */
export function useFloorOptions(): FloorOptions {
  const [spacing, shape] = [useSetting(SPACING), useSetting(CELL_SHAPE)];
  const own = useDocument(({ flow }) => flow.floors);
  return useMemo(() => ({ spacing, shape, own }), [spacing, shape, own]);
}

/** Both floors as the user has them. Memoise `cells`. */
export function useFloors(cells: Cells): Floors {
  const options = useFloorOptions();
  return useMemo(() => floorsOf(cells, options), [cells, options]);
}
