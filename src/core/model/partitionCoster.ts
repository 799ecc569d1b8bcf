import type { Block } from './block';

/** The cost of the family of local parts `members[0]` up to, not including, `members[count]`. */
export type FamilyCoster = (members: Int32Array, count: number) => number;

/** `assignment[p]` is the family of local part p, a number below the block's count of parts. */
export type PartitionCoster = (assignment: Int32Array) => number;

const NONE = -1;

/** Costs a family in time linear in its operations, allocating nothing. */
export function createFamilyCoster(block: Block, separate: boolean): FamilyCoster {
  const { firstNeed, needs, prices, machineTerm, partTerm } = block;
  const partCount = block.parts.length;
  const leader = new Int32Array(partCount);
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
      leader[member] = member;
      if (!separate && member > 0) {
        leader[member - 1] = member;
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
          let other = user | 0;
          while (leader[other] !== other) other = leader[other] = leader[leader[other]!]!;
          if (other === member) continue;
          leader[other] = member;
          machines += machinesIn[other]!;
          parts += partsIn[other]!;
        }
      }
      machinesIn[member] = machines;
      partsIn[member] = parts;
    }
    for (let member = 0; member < count; member++) {
      if (leader[member] === member) cost += machineTerm[machinesIn[member]!]! + partTerm[partsIn[member]!]!;
    }
    return cost;
  };
}

/** Costs whole partitions in time linear in the block's operations, allocating nothing. */
export function createPartitionCoster(block: Block, separate: boolean): PartitionCoster {
  const partCount = block.parts.length;
  const costFamily = createFamilyCoster(block, separate);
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
      if (count > 0) cost += costFamily(members, count);
    }
    return cost;
  };
}
