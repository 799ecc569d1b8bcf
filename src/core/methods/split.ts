// Steepest descent over single duplications of the bottleneck machines that rank order clustering (King, 1980) shows.
import { ALL_ASSUMPTIONS } from '../model/assumptions';
import { searchSplits } from '../splitting/searchSplits';
import { defineMethod } from './method';
import type { OptionSpec } from './options';

export const MAX_GROUPS_OPTION = {
  kind: 'number',
  label: 'Longest row to search in full',
  help: 'Counted in groups of parts that only this machine joins. Each group more doubles the work.',
  default: 20,
  min: 2,
  max: 26,
  whole: true,
} as const satisfies OptionSpec;

export const splitLinear = defineMethod({
  id: 'split-linear',
  name: 'Linear splitting',
  summary: 'Duplicates one machine at a time, cutting between two neighbouring parts.',
  options: {},
  seeded: false,
  tellsTrials: true,
  assumes: ALL_ASSUMPTIONS,
  run: (problem, _, { watcher }) =>
    searchSplits(problem, { search: 'linear', mostGroups: Infinity }, watcher),
});

export const splitExponential = defineMethod({
  id: 'split-exponential',
  name: 'Exponential splitting',
  summary: 'Duplicates one machine at a time, trying every way to share its parts between the two copies.',
  options: { mostGroups: MAX_GROUPS_OPTION },
  seeded: false,
  tellsTrials: true,
  assumes: ALL_ASSUMPTIONS,
  run: (problem, { mostGroups }, { watcher }) =>
    searchSplits(problem, { search: 'exponential', mostGroups }, watcher),
});
