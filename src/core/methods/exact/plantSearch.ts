import type { Highs } from 'highs';
import { range, sum } from '../../arrays';
import { blocksOf, packBlock, type Block } from '../../model/block';
import { costLayout } from '../../model/cost';
import { limitsBrokenBy } from '../../model/limits';
import type { Layout } from '../../model/problem';
import type { Progress } from '../method';
import { BlockSearch, type SearchContext } from './blockSearch';
import { WORK_PER_SLICE } from './incumbent';

const WORK_PER_TURN = 10 * WORK_PER_SLICE;

/**
 * The searches of a plant's blocks, and what they come to together. A budget couples the blocks: each is still solved
 * with all of it, which bounds the cost, and while those layouts together overspend the plant is solved as one block.
 */
export class PlantSearch {
  private readonly blocks: readonly Block[];
  private readonly apart: BlockSearch[] = [];
  private joint: BlockSearch | undefined;
  private pieces: Layout[] = [];
  private united: Layout = [];
  private costed: { layout: Layout; cost: number } | undefined;
  private unitedFits = true;
  private overspends = false;

  constructor(private readonly context: SearchContext) {
    this.blocks = blocksOf(context.problem);
  }

  /** Whatever needs no solver. */
  *open(): Generator<void> {
    const { problem } = this.context;
    for (const block of this.blocks) {
      this.apart.push(new BlockSearch(this.context, block));
      yield;
    }
    if (
      problem.limits?.budget !== undefined &&
      this.blocks.filter(({ parts }) => parts.length > 1).length > 1
    ) {
      this.joint = new BlockSearch(this.context, packBlock(problem, range(problem.plant.parts.length)));
      this.pieces = [];
    }
    for (const search of this.apart) {
      yield* search.open();
      if (search.incumbent.isSolved && !search.incumbent.layout) return;
    }
    this.unite();
    if (this.joint && (this.overspends || this.unsolved.length > 0)) yield* this.joint.open();
  }

  /** The searches that could still change the answer. */
  get unsolved(): BlockSearch[] {
    this.unite();
    const { joint, apart } = this;
    if (joint?.incumbent.isSolved || this.isImpossible) return [];
    const open = apart.filter(({ incumbent }) => !incumbent.isSolved);
    return joint && this.overspends ? [joint, ...open] : open;
  }

  /** The searches take turns, so that a hard one does not keep the others waiting. */
  *prove(highs: Highs | undefined): Generator<void> {
    const proofs = new Map<BlockSearch, Generator<void>>();
    const { effort } = this.context;
    const ended = new Set<BlockSearch>();
    try {
      for (let active; (active = this.unsolved.filter((search) => !ended.has(search))).length > 0;) {
        for (const search of active) {
          if (!proofs.has(search)) proofs.set(search, search.prove(search.isTooLarge ? undefined : highs));
          for (const until = effort.work + WORK_PER_TURN; effort.work < until && !ended.has(search);) {
            if (proofs.get(search)!.next().done) ended.add(search);
            yield;
          }
        }
      }
    } finally {
      for (const context of proofs.values()) context.return(undefined);
    }
  }

  progress(): Progress {
    this.unite();
    const { blocks, apart, joint } = this;
    const { evaluations } = this.context.effort;
    const incumbents = apart.map(({ incumbent }) => incumbent);
    const whole = joint?.incumbent;
    const layout = whole?.layout ?? this.united;
    if (layout !== this.costed?.layout)
      this.costed = { layout, cost: costLayout(this.context.problem, layout).cost };
    const { cost } = this.costed;
    if (this.isImpossible) return { layout, cost, evaluations, fit: 'impossible' };
    if (!whole?.layout && !this.unitedFits) return { layout, cost, evaluations, fit: 'unfound' };
    if (incumbents.length < blocks.length) return { layout, cost, evaluations };
    const proven = whole ? whole.isSolved : incumbents.every(({ isSolved }) => isSolved);
    if (proven) return { layout, cost, evaluations, lowerBound: cost, proven };
    const bound = sum(
      (whole ? [whole] : incumbents).map(({ fixedCost, lowerBound }) => fixedCost + lowerBound),
    );
    return { layout, cost, evaluations, lowerBound: Math.min(cost, bound) };
  }

  private get isImpossible(): boolean {
    return [...this.apart, this.joint].some(
      (search) => search?.incumbent.isSolved && !search.incumbent.layout,
    );
  }

  /** Gathers the blocks' best layouts and bounds, and hands them to the joint search. */
  private unite(): void {
    const { blocks, apart, joint } = this;
    const { problem } = this.context;
    const incumbents = apart.map(({ incumbent }) => incumbent);
    if (
      this.pieces.length < blocks.length ||
      incumbents.some(({ layout }, i) => layout && layout !== this.pieces[i])
    ) {
      this.pieces = blocks.map(({ parts }, index) => incumbents[index]?.layout ?? [parts]);
      this.united = this.pieces.flat();
      const broken = limitsBrokenBy(problem, this.united);
      this.unitedFits = broken.length === 0;
      this.overspends = broken.some(({ kind }) => kind === 'budget');
      if (joint) {
        const assignment = new Int32Array(problem.plant.parts.length);
        this.united.forEach((family, index) => family.forEach((part) => (assignment[part] = index)));
        joint.incumbent.offer(assignment);
      }
    }
    joint?.incumbent.raiseBound(sum(incumbents.map(({ lowerBound }) => lowerBound)));
  }
}
