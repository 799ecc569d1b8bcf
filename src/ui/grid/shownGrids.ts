import { useEffect } from 'react';
import type { GridSource } from './source';

/** The grids on screen. They draw only the rows in view, so Print takes the rows from here. */
export const shownGrids = new Set<GridSource>();

export function useShownGrid(source: GridSource): void {
  useEffect(() => {
    shownGrids.add(source);
    return () => void shownGrids.delete(source);
  }, [source]);
}
