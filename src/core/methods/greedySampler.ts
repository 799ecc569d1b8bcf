import type { Block } from '../model/block';
import type { Sampler } from '../partitions/samplers';

/**
 * Draws a few parts to found families, and sends every part to the founder whose route is most like its own
 * (by Jaccard similarity). A blind draw would put nearly every machine in every family.
 */
export function createCoarseSampler(
  { parts, firstNeed, needs, prices }: Block,
  maxFamilies: number,
): Sampler {
  const partCount = parts.length;
  const assignment = new Int32Array(partCount);
  const likeness = new Float64Array(partCount);
  const onRoute = new Uint8Array(prices.length);
  return (random) => {
    const families = 2 + random.below(Math.min(maxFamilies, partCount) - 1);
    assignment.fill(0);
    likeness.fill(0);
    for (let family = 0; family < families; family++) {
      const founder = random.below(partCount);
      const routeLength = firstNeed[founder + 1]! - firstNeed[founder]!;
      onRoute.fill(0);
      for (let need = firstNeed[founder]!; need < firstNeed[founder + 1]!; need++) onRoute[needs[need]!] = 1;
      for (let part = 0; part < partCount; part++) {
        let shared = 0;
        for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++)
          shared += onRoute[needs[need]!]!;
        if (shared === 0) continue;
        const either = routeLength + firstNeed[part + 1]! - firstNeed[part]! - shared;
        // The jitter is too small to do more than break ties, which lets identical parts be divided.
        const similarity = shared / either + random.fraction() * 1e-7;
        if (similarity <= likeness[part]!) continue;
        likeness[part] = similarity;
        assignment[part] = family;
      }
    }
    return assignment;
  };
}
