import { sum } from '../arrays';
import { formatCount, capitalise, named } from '../format';
import type { Progress } from '../methods/method';
import type { Watcher } from '../methods/trial';
import { costCell, isCheaper, machinesFor } from '../model/cost';
import { separateFamily } from '../model/layout';
import { labelsOf, type Order, type Plant } from '../model/plant';
import type { Problem } from '../model/problem';
import { bestCut, countBipartitions, isTooLong, type SplitSettings } from './cuts';
import { rowsOf } from './rows';
import { blocksIn, rankWithin, unsplit, type Split } from './splitPlant';

export interface SplitProgress extends Progress {
  /** Set on the report that follows a round's winning split. */
  readonly split?: Split;
}

interface BestSplit {
  readonly split: Split;
  readonly change: number;
}

interface SearchedBlock {
  readonly order: Order;
  readonly cost: number;
  /** Null when no cut divides it; undefined until it has been searched. */
  bestSplit?: BestSplit | null;
}

/** The two blocks that a winning split leaves, as rank order clustering of the whole plant would order them. */
function halvesOf(plant: Plant, block: Order, split: Split): Order[] {
  const others = plant.parts.slice();
  for (const part of block.parts) {
    others[part] = { ...others[part]!, needs: others[part]!.needs.filter((m) => m !== split.machine) };
  }
  const moved = new Set(split.parts);
  const groups = separateFamily({ ...plant, parts: others }, block.parts);
  const leaving = new Set(groups.filter((group) => group.some((part) => moved.has(part))).flat());
  const firstLeaves = leaving.has(block.parts[0]!);
  return [firstLeaves, !firstLeaves].map((leaves) => {
    const parts = block.parts.filter((part) => leaving.has(part) === leaves);
    const needed = new Set(machinesFor(plant, parts));
    return rankWithin(plant, { machines: block.machines.filter((m) => needed.has(m)), parts });
  });
}

function tooLongNotice(plant: Plant, groupsByMachine: ReadonlyMap<number, number>): string {
  const one = groupsByMachine.size === 1;
  const machines = named('machine', labelsOf(plant.machines, [...groupsByMachine.keys()]));
  const [line, crossing] = plant.rowAxis === 'parts' ? ['column', 'row'] : ['row', 'column'];
  const cuts = formatCount(countBipartitions(Math.max(...groupsByMachine.values())));
  return (
    `${capitalise(machines)} ${one ? `has a ${line}` : `have ${line}s`} too long for the exponential search ` +
    `(${one ? '' : 'up to '}${cuts} cuts), so only cuts between neighbouring ${crossing}s were tried there.`
  );
}

/** Makes the best split while one lowers the cost. A block that a round leaves alone is not searched again. */
export function* searchSplits(
  problem: Problem,
  settings: SplitSettings,
  watcher?: Watcher,
): Generator<SplitProgress> {
  const { plant } = problem;
  const toSearch = (order: Order): SearchedBlock => ({ order, cost: costCell(problem, order.parts).cost });
  const blocks = blocksIn(unsplit(problem)).map(toSearch);
  const incumbent = () => ({
    layout: blocks.map(({ order }) => order.parts),
    cost: sum(blocks.map(({ cost }) => cost)),
  });
  const tooLong = new Map<number, number>();
  let best = incumbent();
  let evaluations = 0;
  let notice: string | undefined;
  const report = (): Progress => ({ ...best, evaluations, notice });
  const beats = (change: number, other?: BestSplit | null) =>
    isCheaper(best.cost + change, best.cost + (other?.change ?? 0));

  function* search(block: SearchedBlock): Generator<Progress> {
    block.bestSplit = null;
    for (const row of rowsOf(problem, block.order)) {
      if (isTooLong(row, settings) && !tooLong.has(row.machine)) {
        notice = tooLongNotice(plant, tooLong.set(row.machine, row.groups.length));
      }
      const cutting = bestCut(row, settings, best.cost);
      let step = cutting.next();
      for (; !step.done; step = cutting.next()) yield report();
      const { best: cut, evaluations: costed } = step.value;
      evaluations += costed;
      const { machine } = row;
      const split = cut && { machine, parts: cut.moved.map((place) => row.parts[place]!) };
      const isKept = !!cut && beats(cut.change, block.bestSplit);
      if (isKept) block.bestSplit = { split: split!, change: cut.change };
      if (costed > 0 && watcher?.wants(evaluations)) {
        const orders = split ? halvesOf(plant, block.order, split) : [block.order];
        watcher.see({ kind: 'cut', machine, evaluations, tried: orders.map(({ parts }) => parts), isKept });
      }
      if (row.groups.length > 1) yield report();
    }
  }

  yield report();
  for (;;) {
    let winner: SearchedBlock | undefined;
    for (const block of blocks) {
      if (block.bestSplit === undefined) yield* search(block);
      if (block.bestSplit && beats(block.bestSplit.change, winner?.bestSplit)) winner = block;
    }
    if (!winner?.bestSplit) break;
    const { split } = winner.bestSplit;
    blocks.splice(blocks.indexOf(winner), 1, ...halvesOf(plant, winner.order, split).map(toSearch));
    best = incumbent();
    watcher?.see({ kind: 'split', machine: split.machine, evaluations, tried: best.layout, isKept: true });
    yield { ...report(), split };
  }
  yield { ...report(), fraction: 1 };
}
