import { ascending, range, sameOrder, sum } from '../../arrays';
import { blocksOf, packBlock, type Block } from '../../model/block';
import { costLayout } from '../../model/cost';
import { limitsBrokenBy } from '../../model/limits';
import type { Layout, Problem } from '../../model/problem';
import type { PartDuals, Progress } from '../method';
import { BlockSearch, type SearchContext } from './blockSearch';
import { WORK_PER_SLICE } from './effort';

const WORK_PER_TURN = 10 * WORK_PER_SLICE;

/** A layout that comes from elsewhere may be of the plant before an edit. */
const isLayoutOf = ({ plant }: Problem, layout: Layout) =>
  layout.every((family) => family.length > 0) &&
  sameOrder(layout.flat().sort(ascending), range(plant.parts.length));

/**
 * The searches of a plant's blocks, and what they come to together. A budget couples the blocks: each is still solved
 * with all of it, which bounds the cost, and while those layouts together overspend the plant is solved as one block.
 * A limit on the number of cells, which the search for plants with rules passes on, couples them in the same way.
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

  private duals: { readonly sources: readonly unknown[]; readonly byId?: PartDuals } = { sources: [] };
  /** Offered layouts wait here until every block has its search. */
  private offers: Layout[] | undefined = [];
  private readonly start: Layout | undefined;

  constructor(
    private readonly context: SearchContext,
    start?: Layout,
  ) {
    if (start && this.fits(start)) this.offers!.push((this.start = start));
    this.blocks = blocksOf(context.problem);
  }

  /** Whatever is quick. */
  *open(): Generator<void> {
    const { problem } = this.context;
    for (const block of this.blocks) {
      this.apart.push(new BlockSearch(this.context, block));
      yield;
    }
    const { budget, mostCells } = problem.limits ?? {};
    const sharesBudget =
      budget !== undefined && this.blocks.filter(({ parts }) => parts.length > 1).length > 1;
    if (sharesBudget || (mostCells !== undefined && this.blocks.length > 1)) {
      this.joint = new BlockSearch(this.context, packBlock(problem, range(problem.plant.parts.length)));
      this.pieces = [];
    }
    const offers = this.offers!;
    this.offers = undefined;
    for (const layout of offers) this.offer(layout);
    for (const search of this.apart) {
      yield* search.open();
      if (search.incumbent.isSolved && !search.incumbent.layout) return;
    }
    this.unite();
    if (this.joint && (this.overspends || this.unsolved.length > 0)) yield* this.joint.open();
  }

  /** Each block keeps its share of the layout, if that is cheaper than its incumbent and fits. */
  offer(layout: Layout): void {
    if (this.offers) return void this.offers.push(layout);
    const { problem, effort } = this.context;
    if (!isLayoutOf(problem, layout)) return;
    const cellOf = new Int32Array(problem.plant.parts.length);
    layout.forEach((family, cell) => family.forEach((part) => (cellOf[part] = cell)));
    for (const search of [...this.apart, this.joint]) {
      if (!search || search.incumbent.isSolved) continue;
      const { parts, needs } = search.incumbent.block;
      const leaders: number[] = [];
      search.incumbent.offer(Int32Array.from(parts, (part, place) => (leaders[cellOf[part]!] ??= place)));
      effort.work += 20 * needs.length;
    }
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
  *takeTurns(run: (search: BlockSearch) => Generator<void>): Generator<void> {
    const runs = new Map<BlockSearch, Generator<void>>();
    const { effort } = this.context;
    const ended = new Set<BlockSearch>();
    for (let active; (active = this.unsolved.filter((search) => !ended.has(search))).length > 0;) {
      for (const search of active) {
        if (!runs.has(search)) runs.set(search, run(search));
        for (const until = effort.work + WORK_PER_TURN; effort.work < until && !ended.has(search);) {
          if (runs.get(search)!.next().done) ended.add(search);
          yield;
        }
      }
    }
  }

  progress(): Progress {
    this.unite();
    const { blocks, apart, joint } = this;
    const { evaluations } = this.context.effort;
    const incumbents = apart.map(({ incumbent }) => incumbent);
    const whole = joint?.incumbent;
    const layout = (this.offers && this.start) ?? whole?.layout ?? this.united;
    if (layout !== this.costed?.layout)
      this.costed = { layout, cost: costLayout(this.context.problem, layout).cost };
    const { cost } = this.costed;
    if (this.offers && this.start) return { layout, cost, evaluations };
    if (this.isImpossible) return { layout, cost, evaluations, fit: 'impossible' };
    if (!whole?.layout && !this.unitedFits) return { layout, cost, evaluations, fit: 'unfound' };
    if (incumbents.length < blocks.length) return { layout, cost, evaluations };
    const proven = whole ? whole.isSolved : incumbents.every(({ isSolved }) => isSolved);
    const duals = this.dualsById();
    if (proven) return { layout, cost, evaluations, lowerBound: cost, proven, ...duals };
    const bound = sum(
      (whole ? [whole] : incumbents).map(({ fixedCost, lowerBound }) => fixedCost + lowerBound),
    );
    return { layout, cost, evaluations, lowerBound: Math.min(cost, bound), ...duals };
  }

  private fits(layout: Layout): boolean {
    const { problem } = this.context;
    return isLayoutOf(problem, layout) && limitsBrokenBy(problem, layout).length === 0;
  }

  /** The same object until some block has new duals. */
  private dualsById(): Pick<Progress, 'duals'> {
    const searches = this.joint && this.overspends ? [this.joint] : this.apart;
    const sources = searches.map(({ duals }) => duals);
    if (!sameOrder(sources, this.duals.sources)) {
      const { plant } = this.context.problem;
      const parts: Record<number, number> = {};
      let budget = 0;
      for (const { duals, incumbent } of searches) {
        duals?.parts.forEach((dual, place) => {
          if (dual >= 0) parts[plant.parts[incumbent.block.parts[place]!]!.id] = dual;
        });
        budget = Math.max(budget, duals?.budget ?? 0);
      }
      this.duals = { sources, byId: sources.some(Boolean) ? { parts, budget } : undefined };
    }
    return this.duals.byId ? { duals: this.duals.byId } : {};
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
      this.overspends = broken.some(({ kind }) => kind === 'budget' || kind === 'mostCells');
      if (joint) {
        const assignment = new Int32Array(problem.plant.parts.length);
        this.united.forEach((family, index) => family.forEach((part) => (assignment[part] = index)));
        joint.incumbent.offer(assignment);
      }
    }
    joint?.incumbent.raiseBound(sum(incumbents.map(({ lowerBound }) => lowerBound)));
  }
}
