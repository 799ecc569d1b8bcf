import { greatest } from 'd3';
import { searchEfficacy } from '../../src/core/grouping/bestEfficacy';
import { bestBoundaries } from '../../src/core/grouping/boundaries';
import { measureGrouping } from '../../src/core/grouping/measures';
import { runToEnd } from '../../src/core/methods/runToEnd';
import { MAX_MACHINES, MAX_PARTS, type Plant } from '../../src/core/model/plant';
import { randomPlant } from '../../src/core/model/randomPlant';
import { bondEnergy } from '../../src/core/ordering/bondEnergy';
import { bestThreshold } from '../../src/core/ordering/cutDendrogram';
import { directClustering } from '../../src/core/ordering/directClustering';
import { clusterMachines } from '../../src/core/ordering/similarity';
import { createRandom } from '../../src/core/random';
import { rocOrder } from '../../src/core/roc/rankOrder';
import { timed, type BenchContext, type Suite } from '../suite';

/** Records are published to four places. */
const ROUNDING = 0.00005 + 1e-12;

const search = (plant: Plant, seed: number) => runToEnd(searchEfficacy(plant, createRandom(seed)));

async function againstRecords({ literature, report }: BenchContext, seed: number) {
  const runs = [];
  for (const instance of literature) {
    const { result, seconds } = await timed(() => search(instance.plant, seed));
    const { efficacy } = measureGrouping(instance.plant, result.grouping);
    runs.push({ ...instance, seconds, efficacy, shortfall: instance.bestEfficacy - efficacy });
  }
  const missed = runs.filter(({ shortfall }) => shortfall > ROUNDING);
  const beaten = runs.filter(({ shortfall }) => shortfall < -ROUNDING);
  const impossible = beaten.filter(({ efficacyProven }) => efficacyProven);
  const worst = Math.max(0, ...missed.map(({ shortfall }) => shortfall));
  const slowest = greatest(runs, ({ seconds }) => seconds)!;
  const reached = runs.length - missed.length;
  report(`Published efficacy reached, seed ${seed}`, `${reached} of ${runs.length}`, {
    text: 'at least 33',
    met: reached >= 33,
  });
  for (const { id, efficacy, bestEfficacy } of [...missed, ...beaten])
    report(`  ${id}`, `${efficacy.toFixed(4)} against ${bestEfficacy}`);
  report('Largest shortfall', worst.toFixed(4), { text: 'at most 0.005', met: worst <= 0.005 });
  report('Above a proven record', String(impossible.length), { text: 'none', met: impossible.length === 0 });
  report('Slowest search', `${slowest.seconds.toFixed(2)} s (${slowest.id})`, {
    text: 'under 5 s',
    met: slowest.seconds < 5,
  });
}

async function onLargestPlant({ report }: BenchContext) {
  const plant = randomPlant({ machines: MAX_MACHINES, parts: MAX_PARTS, groups: 40, noise: 0.05, seed: 1 });
  const jobs = {
    'Direct clustering': () => directClustering(plant),
    'Bond energy': () => bondEnergy(plant),
    'Similarity clustering and its best cut': () => bestThreshold(plant, clusterMachines(plant, 'average')),
    'Best boundaries along the rank order': () => [...bestBoundaries(plant, rocOrder(plant))],
    'Best efficacy': () => search(plant, 1),
  };
  for (const [name, job] of Object.entries<() => unknown>(jobs))
    report(`${name}, ${MAX_MACHINES} × ${MAX_PARTS}`, `${(await timed(job)).seconds.toFixed(2)} s`);
}

const groupings: Suite = async (context) => {
  if (context.literature.length > 0)
    for (const seed of context.slow ? [1, 2, 3, 4, 5] : [1]) await againstRecords(context, seed);
  await onLargestPlant(context);
};

export default groupings;
