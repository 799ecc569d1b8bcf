import { range } from '../../arrays';
import type { Block } from '../../model/block';
import { sameCost } from '../../model/cost';
import { createPartitionCoster, type PartitionCoster } from '../../model/partitionCoster';
import { shuffle, type Random } from '../../random';
import { NO_FAMILY, Offspring } from './offspring';
import { createCrossover, mutate, type Crossover } from './operators';

export interface Individual {
  /** The family number of each of the block's parts. */
  readonly genes: Int32Array;
  readonly cost: number;
}

export interface Breeding {
  readonly population: number;
  readonly elite: number;
  readonly mutation: number;
  readonly separate: boolean;
}

/** A few milliseconds of work. */
const WORK_BETWEEN_PAUSES = 200_000;
const MAX_PASSES = 8;

/** The layouts of one block that are being bred, cheapest first. */
export class Population {
  private members: Individual[] = [];
  private readonly child: Offspring;
  private readonly cross: Crossover;
  private readonly costOf: PartitionCoster;
  private readonly order: Int32Array;

  constructor(
    block: Block,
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

  /** Breeds one generation, yielding each child, and nothing when it only pauses. The first has no parents. */
  *breed(): Generator<Individual | undefined> {
    const { child, random, breeding } = this;
    const children: Individual[] = [];
    while (children.length < breeding.population) {
      if (this.members.length === 0) child.clear();
      else {
        this.cross(this.pickParent(), this.pickParent(), random);
        if (random.fraction() < breeding.mutation) mutate(child, random);
      }
      yield* this.settleParts();
      child.evaluations++;
      children.push({ genes: child.familyOf.slice(), cost: this.costOf(child.familyOf) });
      yield children.at(-1);
    }
    // Layouts of equal cost are nearly always twins, which would soon crowd out all the others.
    this.members = [...children, ...this.members.slice(0, breeding.elite)]
      .sort((a, b) => a.cost - b.cost)
      .filter(({ cost }, place, all) => place === 0 || !sameCost(cost, all[place - 1]!.cost))
      .slice(0, breeding.population);
  }

  /** The cheaper of two drawn at random. */
  private pickParent(): Int32Array {
    const { members, random } = this;
    return members[Math.min(random.below(members.length), random.below(members.length))]!.genes;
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
        if (child.work < WORK_BETWEEN_PAUSES) continue;
        child.work = 0;
        yield;
      }
    }
  }
}
