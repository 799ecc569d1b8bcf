import type { Plant } from '../../core/model/plant';
import type { Colour } from '../kit/theme';

export interface CostPoint {
  readonly duplicates: number;
  readonly cost: number;
}

/** The cost after each split, as far as one step of the player has come. */
export interface CostPath {
  readonly plant: Pick<Plant, 'currency'>;
  /** All that any step shows, so that the axes hold still. */
  readonly allPoints: readonly CostPoint[];
  readonly best?: { readonly label: string; readonly cost: number };
  readonly colour: Colour;
  readonly made: readonly CostPoint[];
  /** The costs of the cuts tried from the last point made, and of the one being tried. */
  readonly tried?: readonly number[];
  readonly trying?: number;
  /** The way to a layout that the search misses. */
  readonly escapePath?: readonly CostPoint[];
}
