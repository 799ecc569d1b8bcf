import type { Highs } from 'highs';
import { range, sum } from '../../arrays';
import { blocksOf, packBlock, type Block } from '../../model/block';
import { costLayout } from '../../model/cost';
import { limitsBrokenBy } from '../../model/limits';
import type { Layout } from '../../model/problem';
import type { Progress } from '../method';
import { BlockSearch, type Setting } from './blockSearch';
import { WORK_PER_SLICE } from './standing';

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

  constructor(private readonly setting: Setting) {
    this.blocks = blocksOf(setting.problem);
  }

  /** Whatever needs no solver. */
  *open(): Generator<void> {
    const { problem } = this.setting;
    for (const block of this.blocks) {
      this.apart.push(new BlockSearch(this.setting, block));
      yield;
    }
    if (
      problem.limits?.budget !== undefined &&
      this.blocks.filter(({ parts }) => parts.length > 1).length > 1
    ) {
      this.joint = new BlockSearch(this.setting, packBlock(problem, range(problem.plant.parts.length)));
      this.pieces = [];
    }
    for (const search of this.apart) {
      yield* search.open();
      if (search.standing.isSettled && !search.standing.layout) return;
    }
    this.unite();
    if (this.joint && (this.overspends || this.unsettled.length > 0)) yield* this.joint.open();
  }

  /** The searches that could still change the answer. */
  get unsettled(): BlockSearch[] {
    this.unite();
    const { joint, apart } = this;
    if (joint?.standing.isSettled || this.isImpossible) return [];
    const open = apart.filter(({ standing }) => !standing.isSettled);
    return joint && this.overspends ? [joint, ...open] : open;
  }

  /** The searches take turns, so that a hard one does not keep the others waiting. */
  *prove(highs: Highs | undefined): Generator<void> {
    const proofs = new Map<BlockSearch, Generator<void>>();
    const { effort } = this.setting;
    const ended = new Set<BlockSearch>();
    try {
      for (let active; (active = this.unsettled.filter((search) => !ended.has(search))).length > 0;) {
        for (const search of active) {
          if (!proofs.has(search)) proofs.set(search, search.prove(search.isTooLarge ? undefined : highs));
          for (const until = effort.work + WORK_PER_TURN; effort.work < until && !ended.has(search);) {
            if (proofs.get(search)!.next().done) ended.add(search);
            yield;
          }
        }
      }
    } finally {
      for (const proof of proofs.values()) proof.return(undefined);
    }
  }

  progress(): Progress {
    this.unite();
    const { blocks, apart, joint } = this;
    const { evaluations } = this.setting.effort;
    const standings = apart.map(({ standing }) => standing);
    const whole = joint?.standing;
    const layout = whole?.layout ?? this.united;
    if (layout !== this.costed?.layout) this.costed = { layout, cost: costLayout(this.setting.problem, layout).cost };
    const { cost } = this.costed;
    if (this.isImpossible) return { layout, cost, evaluations, fit: 'impossible' };
    if (!whole?.layout && !this.unitedFits) return { layout, cost, evaluations, fit: 'unfound' };
    if (standings.length < blocks.length) return { layout, cost, evaluations };
    const proven = whole ? whole.isSettled : standings.every(({ isSettled }) => isSettled);
    if (proven) return { layout, cost, evaluations, lowerBound: cost, proven };
    const bound = sum((whole ? [whole] : standings).map(({ fixedCost, lowerBound }) => fixedCost + lowerBound));
    return { layout, cost, evaluations, lowerBound: Math.min(cost, bound) };
  }

  private get isImpossible(): boolean {
    return [...this.apart, this.joint].some(
      (search) => search?.standing.isSettled && !search.standing.layout,
    );
  }

  /** Gathers the blocks' best layouts and bounds, and hands them to the joint search. */
  private unite(): void {
    const { blocks, apart, joint } = this;
    const { problem } = this.setting;
    const standings = apart.map(({ standing }) => standing);
    if (
      this.pieces.length < blocks.length ||
      standings.some(({ layout }, i) => layout && layout !== this.pieces[i])
    ) {
      this.pieces = blocks.map(({ parts }, index) => standings[index]?.layout ?? [parts]);
      this.united = this.pieces.flat();
      const broken = limitsBrokenBy(problem, this.united);
      this.unitedFits = broken.length === 0;
      this.overspends = broken.some(({ kind }) => kind === 'budget');
      if (joint) {
        const assignment = new Int32Array(problem.plant.parts.length);
        this.united.forEach((family, index) => family.forEach((part) => (assignment[part] = index)));
        joint.standing.offer(assignment);
      }
    }
    joint?.standing.raiseBound(sum(standings.map(({ lowerBound }) => lowerBound)));
  }
}
