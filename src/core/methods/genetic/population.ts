import { range } from '../../arrays';
import type { Block } from '../../model/block';
import { sameCost } from '../../model/cost';
import { createPartitionCoster, type PartitionCoster } from '../../model/partitionCoster';
import { shuffle, type Random } from '../../random';
import { WORK_PER_SLICE } from '../exact/effort';
import { MachineSearch } from '../machineSearch/machineSearch';
import { NO_FAMILY, Offspring } from './offspring';
import { createCrossover, mutate, type Crossover } from './operators';

export interface Individual {
  /** The family number of each of the block's parts. */
  readonly genes: Int32Array;
  readonly cost: number;
  readonly parentCosts: readonly number[];
  readonly isMutated: boolean;
}

export interface Breeding {
  readonly population: number;
  readonly elite: number;
  readonly mutation: number;
  readonly separate: boolean;
}

const MAX_PASSES = 8;
/** Of a step of settling, and of crossing and costing a child for each operation. */
const WORK_PER_STEP = 3;
const WORK_PER_OPERATION = 20;
/** Machine moves get this share of the work of a generation's breeding. */
const MACHINE_SHARE = 0.6;

/** The layouts of one block that are being bred, cheapest first. */
export class Population {
  /** So far, in the unit of `MachineSearch`. */
  work = 0;
  private nextPause = WORK_PER_SLICE;
  private members: Individual[] = [];
  private readonly child: Offspring;
  private readonly cross: Crossover;
  private readonly costOf: PartitionCoster;
  private readonly order: Int32Array;

  constructor(
    private readonly block: Block,
    private readonly breeding: Breeding,
    private readonly random: Random,
  ) {
    this.child = new Offspring(block);
    this.cross = createCrossover(this.child);
    this.costOf = createPartitionCoster(block, breeding.separate);
    this.order = Int32Array.from(range(block.parts.length));
  }

  /** The evaluations made since the last call. */
  takeEvaluations(): number {
    const { evaluations } = this.child;
    this.child.evaluations = 0;
    return evaluations;
  }

  /**
   * Breeds one generation, or as much of it as `maxWork` allows. It yields each child, and nothing when it only pauses.
   * The first generation has no parents.
   */
  *breed(maxWork: number): Generator<Individual | undefined> {
    const { child, random, breeding } = this;
    const children: Individual[] = [];
    const began = this.work;
    while (children.length < breeding.population && this.work - began < maxWork) {
      const parents = this.members.length === 0 ? [] : [this.pickParent(), this.pickParent()];
      if (parents.length === 0) child.clear();
      else this.cross(parents[0]!.genes, parents[1]!.genes, random);
      const isMutated = parents.length > 0 && random.fraction() < breeding.mutation;
      if (isMutated) mutate(child, random);
      yield* this.settleParts();
      child.evaluations++;
      this.work += WORK_PER_OPERATION * this.block.needs.length;
      children.push({
        genes: child.familyOf.slice(),
        cost: this.costOf(child.familyOf),
        parentCosts: parents.map(({ cost }) => cost),
        isMutated,
      });
      yield children.at(-1);
    }
    if (random.fraction() < breeding.mutation) {
      const cheapest = children.reduce((least, other) => (other.cost < least.cost ? other : least));
      children.push(yield* this.moveMachines(cheapest, MACHINE_SHARE * (this.work - began)));
      yield children.at(-1);
    }
    // Layouts of equal cost are nearly always twins, which would soon crowd out all the others.
    this.members = [...children, ...this.members.slice(0, breeding.elite)]
      .sort((a, b) => a.cost - b.cost)
      .filter(({ cost }, place, all) => place === 0 || !sameCost(cost, all[place - 1]!.cost))
      .slice(0, breeding.population);
  }

  /** A mutation that single parts cannot make: machines go into and out of the cells. */
  private *moveMachines({ genes, cost }: Individual, maxWork: number): Generator<undefined, Individual> {
    const search = new MachineSearch(this.block, this.random);
    const steps = search.walk(genes, { perturbations: Infinity, temperature: 0, maxWork });
    while (!steps.next().done) yield;
    this.work += search.work;
    this.child.evaluations += search.evaluations;
    return { genes: search.best, cost: this.costOf(search.best), parentCosts: [cost], isMutated: true };
  }

  /** The cheaper of two drawn at random. */
  private pickParent(): Individual {
    const { members, random } = this;
    return members[Math.min(random.below(members.length), random.below(members.length))]!;
  }

  /** Finds a family for the parts that lack one, then lets every part move to a cheaper one. */
  private *settleParts(): Generator<undefined> {
    const { child, order } = this;
    shuffle(order, this.random);
    for (let pass = 0, moved = true; moved && pass <= MAX_PASSES; pass++) {
      moved = pass === 0;
      for (let place = 0; place < order.length; place++) {
        const part = order[place]!;
        if ((pass > 0 || child.familyOf[part] === NO_FAMILY) && child.settle(part)) moved = true;
        this.work += WORK_PER_STEP * child.work;
        child.work = 0;
        if (this.work < this.nextPause) continue;
        this.nextPause = this.work + WORK_PER_SLICE;
        yield;
      }
    }
  }
}
