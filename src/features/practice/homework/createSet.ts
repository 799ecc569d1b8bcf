import type { HomeworkSet, Student } from '../../../core/homework/homework';
import { drawVariants } from '../../../core/homework/variants';
import { randomId } from '../../../io/storage/store';

const SLICE_MS = 30;

/** From the system's own source, so that nothing in a student's link leads to a seed. */
const secretSeed = () => crypto.getRandomValues(new Uint32Array(1))[0]! >>> 1;

/** Draws in slices of time, and rejects once `signal` is aborted. */
export async function createSet(
  fields: Omit<HomeworkSet, 'id' | 'variants' | 'keyCount'>,
  students: readonly Student[],
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<HomeworkSet> {
  const drawing = drawVariants(fields, students.length, secretSeed);
  let step = drawing.next();
  for (let sliceStart = 0; !step.done; step = drawing.next()) {
    if (performance.now() - sliceStart < SLICE_MS) continue;
    onProgress(step.value / students.length);
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    sliceStart = performance.now();
  }
  const { seeds, keyCount } = step.value;
  const variants = students.map((student, index) => ({ ...student, seed: seeds[index]!, code: randomId() }));
  return { ...fields, id: randomId(), keyCount, variants };
}
