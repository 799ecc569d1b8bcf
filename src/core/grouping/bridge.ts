import type { Layout } from '../model/problem';
import type { Grouping } from './grouping';

/** Keeps the families. Each cell then gets the machines that it lacks, so no part travels. */
export const layoutOfGrouping = (grouping: Grouping): Layout =>
  grouping.map(({ parts }) => parts).filter((family) => family.length > 0);
