import { DisjointSets } from '../disjointSets';
import type { Block } from './block';
import { createIncrementalCost } from './incrementalCost';

/** The cost of the family of local parts `members[0]` up to, not including, `members[count]`. */
export type FamilyCoster = (members: Int32Array, count: number) => number;

/** `assignment[p]` is the family of local part p, a number below the block's count of parts. */
export type PartitionCoster = (assignment: Int32Array) => number;

const NONE = -1;

/** Costs a family with single copies, in time linear in its operations and allocating nothing. */
export function createFamilyCoster(block: Block, separate: boolean): FamilyCoster {
  const { firstNeed, needs, prices, size } = block;
  const partCount = block.parts.length;
  const groups = new DisjointSets(partCount);
  const machinesIn = new Int32Array(partCount);
  const partsIn = new Int32Array(partCount);
  // Members are numbered on from call to call, so that what earlier calls left here needs no clearing.
  const lastUser = new Float64Array(prices.length).fill(NONE);
  const numbered = new Float64Array(1);

  return (members, count) => {
    const first = numbered[0]!;
    numbered[0] = first + count;
    let cost = 0;
    for (let member = 0; member < count; member++) {
      const part = members[member]!;
      let machines = 0;
      let parts = 1;
      groups.reset(member);
      if (!separate && member > 0) {
        groups.link(member - 1, member);
        machines = machinesIn[member - 1]!;
        parts += member;
      }
      for (let need = firstNeed[part]!, end = firstNeed[part + 1]!; need < end; need++) {
        const machine = needs[need]!;
        const user = lastUser[machine]! - first;
        lastUser[machine] = first + member;
        if (user < 0) {
          machines++;
          cost += prices[machine]!;
        } else if (separate) {
          const other = groups.find(user | 0);
          if (other === member) continue;
          groups.link(other, member);
          machines += machinesIn[other]!;
          parts += partsIn[other]!;
        }
      }
      machinesIn[member] = machines;
      partsIn[member] = parts;
    }
    for (let member = 0; member < count; member++) {
      if (groups.isRoot(member)) cost += size.of(machinesIn[member]!, partsIn[member]!);
    }
    return cost;
  };
}

/** Adds up what `visit` gives for each family of a partition. */
function createFamilyWalk(partCount: number, visit: FamilyCoster): PartitionCoster {
  const firstMember = new Int32Array(partCount).fill(NONE);
  const nextMember = new Int32Array(partCount);
  const members = new Int32Array(partCount);

  return (assignment) => {
    for (let part = 0; part < partCount; part++) {
      nextMember[part] = firstMember[assignment[part]!]!;
      firstMember[assignment[part]!] = part;
    }
    let cost = 0;
    for (let family = 0; family < partCount; family++) {
      let count = 0;
      for (let part = firstMember[family]!; part !== NONE; part = nextMember[part]!) members[count++] = part;
      firstMember[family] = NONE;
      if (count > 0) cost += visit(members, count);
    }
    return cost;
  };
}

/** Spare machines make a cell's cost depend on the others, so the whole partition is put together. */
function createCapacityCoster(block: Block, separate: boolean): PartitionCoster {
  const { parts, firstNeed, needs, prices } = block;
  const cells = createIncrementalCost(block, parts.length);
  const groups = new DisjointSets(parts.length);
  const lastUser = new Int32Array(prices.length);
  const joinGroups = createFamilyWalk(parts.length, (members, count) => {
    lastUser.fill(NONE);
    for (let member = 0; member < count; member++) {
      const part = members[member]!;
      groups.reset(part);
      if (!separate) groups.union(part, members[0]!);
      for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
        if (lastUser[needs[need]!] !== NONE) groups.union(part, lastUser[needs[need]!]!);
        lastUser[needs[need]!] = part;
      }
    }
    return 0;
  });
  return (assignment) => {
    joinGroups(assignment);
    cells.clear();
    for (let part = 0; part < parts.length; part++) cells.add(part, groups.find(part));
    return cells.cost;
  };
}

/** Costs whole partitions, allocating nothing. */
export const createPartitionCoster = (block: Block, separate: boolean): PartitionCoster =>
  block.capacity
    ? createCapacityCoster(block, separate)
    : createFamilyWalk(block.parts.length, createFamilyCoster(block, separate));
