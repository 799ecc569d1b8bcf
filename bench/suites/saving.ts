import { median } from 'd3';
import { range } from '../../src/core/arrays';
import { formatCount } from '../../src/core/format';
import { randomPlant } from '../../src/core/model/randomPlant';
import { createDocument } from '../../src/io/document/plantDocument';
import { readStored, writeStored } from '../../src/io/storage/storedForm';
import { timed, type Suite } from '../suite';

const FRAME_MS = 16;

async function medianMs(work: () => unknown): Promise<number> {
  const seconds = [];
  for (const run of range(9)) seconds[run] = (await timed(work)).seconds;
  return median(seconds)! * 1000;
}

const saving: Suite = async ({ report }) => {
  for (const parts of [500, 5000]) {
    const document = createDocument(
      'Large',
      randomPlant({ machines: 200, parts, groups: 10, noise: 0.05, seed: 1 }),
    );
    const write = () => writeStored(document, { revision: 'bench', savedAt: 0 });
    const text = write();
    const [packing, reading] = [await medianMs(write), await medianMs(() => readStored(text))];
    const size = `200 × ${formatCount(parts)}`;
    report(`Pack ${size} for storage`, `${packing.toFixed(1)} ms, ${formatCount(text.length)} characters`, {
      text: `within a frame (${FRAME_MS} ms)`,
      met: packing < FRAME_MS,
    });
    report(`Read ${size} from storage`, `${reading.toFixed(1)} ms`);
  }
};

export default saving;
