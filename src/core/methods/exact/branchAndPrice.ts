// Branch and price with best-bound node selection: Barnhart, Johnson, Nemhauser, Savelsbergh and Vance (1998).
import { sum } from '../../arrays';
import { BranchingRule, NODE_ACCURACY } from './branchingRule';
import type { Node, TreeContext } from './columnGeneration';
import type { Incumbent } from './incumbent';
import type { MasterSolution } from './master/master';
import { createRoot, type BlockDuals } from './root';
import { roundToLayout } from './rounding';

/** When the open nodes hold about this many bytes the search goes depth first, which needs no more. */
const MAX_OPEN_BYTES = 40e6;
const ROOT_ROUNDS = 300;
/** A node whose solution looks whole is solved on in turns of these many rounds, until it is ruled out or can branch. */
const REFINEMENTS = [10, 20, 40, 80, 160, 320, 640];
const SOLVER_NOISE = 1e-3;

export interface TreeHooks {
  readonly earlierDuals?: BlockDuals;
  /** Each new solution of a master; the root's come first. */
  readonly onSolution?: (solution: MasterSolution, isRoot: boolean) => void;
}

const bytesOf = ({ solution: { itemDuals, columns } }: Node) =>
  itemDuals.byteLength + sum(columns.map(({ shares }) => 200 + 2 * (shares?.byteLength ?? 0)));

/** It ends with the incumbent proven, unless rounding errors left some node undecided. */
export function* branchAndPrice(
  context: TreeContext & { readonly incumbent: Incumbent },
  { earlierDuals, onSolution }: TreeHooks = {},
): Generator<void> {
  const { incumbent, reduction, effort } = context;
  const { root, relaxation } = createRoot(context, earlierDuals);
  const rule = new BranchingRule(context, relaxation);

  function* expand(node: Node): Generator<void, Node[]> {
    for (const maxRounds of REFINEMENTS) {
      incumbent.offer(roundToLayout(reduction.items, node.solution));
      effort.work += 2000 + 20 * incumbent.block.needs.length;
      yield;
      if (node.bound >= incumbent.cutoff) return [];
      const children = yield* rule.branch(node, maxRounds > REFINEMENTS[2]! ? SOLVER_NOISE : undefined);
      if (children) return children;
      node = yield* relaxation.solve(node, { share: 0, maxRounds });
    }
    undecided = Math.min(undecided, node.bound);
    return [];
  }

  const report = ({ bound, solution }: Node) => {
    incumbent.raiseBound(bound);
    onSolution?.(solution, true);
  };
  yield;
  let open = [yield* relaxation.solve(root, { ...NODE_ACCURACY, maxRounds: ROOT_ROUNDS }, report)];
  let undecided = Infinity;
  report(open[0]!);
  while ((open = open.filter(({ bound }) => bound < incumbent.cutoff)).length > 0) {
    const lowest = open.reduce((least, { bound }) => Math.min(least, bound), Infinity);
    incumbent.raiseBound(Math.min(undecided, lowest));
    const isFull = open.length * bytesOf(open.at(-1)!) > MAX_OPEN_BYTES;
    const node = open.splice(isFull ? -1 : open.findLastIndex(({ bound }) => bound === lowest), 1)[0]!;
    effort.work += 5 * open.length;
    onSolution?.(node.solution, false);
    open.push(...(yield* expand(node)).sort((a, b) => b.bound - a.bound));
  }
  incumbent.raiseBound(undecided);
}
