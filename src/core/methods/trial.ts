import type { Layout } from '../model/problem';

/** What a method did, with the facts that its reason needs. */
export type Reason =
  | { readonly kind: 'draw' | 'partition' | 'division' | 'small cell' | 'machine moves' }
  /** `allowance` is the rise in cost that the temperature and chance would have let pass. */
  | { readonly kind: 'move'; readonly allowance: number }
  /** A child of the first generation has no parents. `parentCosts` count its block alone, as does `cost`. */
  | {
      readonly kind: 'child';
      readonly cost: number;
      readonly parentCosts: readonly number[];
      readonly isMutated: boolean;
    }
  /** The cheapest cut of one machine, and the cut that wins a round. */
  | { readonly kind: 'cut' | 'split'; readonly machine: number }
  /** From a method that tells only its progress. */
  | { readonly kind: 'progress'; readonly lowerBound?: number; readonly isProven: boolean };

/** One thing that a method tried. Its layouts may cover only some parts; the others stay as in the best so far. */
export type Trial = Reason & {
  /** The count of evaluations at which it was made, or begun. */
  readonly evaluations: number;
  readonly tried: Layout;
  /** What it was compared with, where that is not the best so far. */
  readonly held?: Layout;
  /** It was costed with its families separated. */
  readonly separate?: boolean;
  readonly isKept: boolean;
};

/** Looks on at a run and changes nothing in it. A method tells it of a trial before reporting the improvement. */
export interface Watcher {
  /** Hot loops ask first, so that they build no layout that nobody will see. */
  wants(evaluations: number): boolean;
  see(trial: Trial): void;
}
