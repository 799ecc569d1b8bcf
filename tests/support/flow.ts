import { arrange } from '../../src/core/model/arrange';
import { PRODUCTION_REFERENCE, productionPlant } from './production';

/** "1>2 5, 2>1 30": the machines are the numbers that it names, ascending. */
export function chartFrom(text) {
  const entries = text.split(', ').map((move) => move.split(/[> ]/).map(Number));
  const machines = [...new Set(entries.flatMap(([from, to]) => [from, to]))].sort((a, b) => a - b);
  return {
    machines: machines.map(String),
    moves: entries.map(([from, to, amount]) => ({
      from: machines.indexOf(from),
      to: machines.indexOf(to),
      amount,
    })),
  };
}

export const TEXTBOOK_CHART = chartFrom('1>2 5, 1>4 25, 2>1 30, 2>4 15, 3>1 10, 3>2 40, 4>1 10');

/** The reference layout of a production plant that has most cells, with these machines shared. */
export function referenceCells(name, shared = []) {
  const plant = productionPlant(name, shared);
  const [{ options, cells }] = PRODUCTION_REFERENCE.filter(
    (entry) => entry.plant === name && entry.cells && String(entry.options.shared ?? []) === String(shared),
  ).toSorted((a, b) => b.cells.length - a.cells.length);
  const layout = cells.map(({ parts }) =>
    parts.map((part) => plant.parts.findIndex(({ label }) => label === part)),
  );
  return arrange(
    { plant, weights: { alpha: options.alpha, beta: options.beta, growth: 'quadratic' } },
    layout,
  );
}
