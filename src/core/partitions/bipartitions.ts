import { range } from '../arrays';
import { costLayout, machinesFor } from '../model/cost';
import { rocLayout } from '../model/layout';
import type { Family, Problem } from '../model/problem';
import { costCut, countBipartitions } from '../splitting/cuts';
import { rowsOf } from '../splitting/rows';

export interface Bipartition {
  /** The parts that go to the copy. The machine's first part always stays. */
  readonly moved: Family;
  /** The plant's cost with that one duplicate. */
  readonly cost: number;
  /** Whether the machine's block falls in two. */
  readonly separates: boolean;
}

export interface MachineBipartitions {
  readonly parts: Family;
  readonly count: bigint;
  /** The ROC cost, with no duplicate. */
  readonly costBefore: number;
  /** The first ones, in the order of counting in binary. */
  readonly listed: readonly Bipartition[];
}

/** The ways to share a machine's parts between it and one copy. */
export function bipartitionsOf(problem: Problem, machine: number, maxListed: number): MachineBipartitions {
  const { plant } = problem;
  const blocks = rocLayout(plant);
  const costBefore = costLayout(problem, blocks).cost;
  const parts = blocks.find((block) => block.some((part) => plant.parts[part]!.needs.includes(machine)));
  if (!parts) return { parts: [], count: 0n, costBefore, listed: [] };
  const row = rowsOf(problem, { machines: machinesFor(plant, parts), parts }).find(
    (r) => r.machine === machine,
  )!;
  const count = countBipartitions(row.parts.length);
  const listed = range(Math.min(maxListed, Number(count))).map((index) => {
    const places = [...(index + 1).toString(2)]
      .reverse()
      .flatMap((bit, place) => (bit === '1' ? [place + 1] : []));
    const { change, separates } = costCut(row, places);
    return { moved: places.map((place) => row.parts[place]!), cost: costBefore + change, separates };
  });
  return { parts: row.parts, count, costBefore, listed };
}
