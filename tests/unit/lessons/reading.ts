import { methodById } from '../../../src/core/methods/registry';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { costLayout } from '../../../src/core/model/cost';
import { rocLayout } from '../../../src/core/model/layout';
import { labelsOf, usersOfMachines } from '../../../src/core/model/plant';
import { createRandom } from '../../../src/core/random';
import { rocTrace } from '../../../src/core/roc/rankOrder';
import { replaySplits } from '../../../src/core/splitting/splitPlant';
import { changed, documentFor } from '../../../src/features/lessons/scene';
import { rocSteps } from '../../../src/figures/matrix/rocSteps';
import splitSearch from '../../../src/workers/jobs/splitSearch';
import { layoutFromText } from '../../support/plants';

/** Marks a number that stands in the right choice. */
export const answer = (value) => ({ answer: value });

/** What the model says of a document. */
function read(document) {
  const { plant } = document;
  const run = (method, options = {}, seed = 1) =>
    runToEnd(methodById(method).run(document, options, { random: createRandom(seed) }));
  const splitting = (search) =>
    [...splitSearch.run({ problem: document, settings: { search, mostGroups: 8 } })].at(-1).trace;
  const machineAt = (label) => plant.machines.findIndex((machine) => machine.label === label);
  return {
    document,
    plant,
    machines: plant.machines.length,
    parts: plant.parts.length,
    run,
    blocks: rocLayout(plant),
    unsplit: costLayout(document, rocLayout(plant)),
    costed: (text) => costLayout(document, layoutFromText(plant, text)),
    best: async () => costLayout(document, (await run('exact')).layout),
    splitting,
    /** The cost at the start of a split search, and after each round. */
    path(search) {
      const { start, rounds } = splitting(search);
      return [start, ...rounds.map(({ division }) => division.after)].map(({ cost }) => cost);
    },
    handCosts: replaySplits(document, document.splits).map(({ after }) => after.cost),
    partsOf: (label) => labelsOf(plant.parts, usersOfMachines(plant)[machineAt(label)]).join(''),
    routeOf: (label) =>
      labelsOf(plant.machines, plant.parts.find((part) => part.label === label).needs).join(' '),
    rocSentence: (step) => rocSteps(plant, rocTrace(plant))[step]().sentence,
  };
}

/** The step's own plant, and as `after` that plant once the task is done or the answer revealed. */
export function readStep(step) {
  const document = documentFor(step.scene);
  const after = read(changed(document, step.task?.solution ?? step.question?.reveal ?? {}));
  return { ...read(document), ...step, settings: step.scene.settings, after };
}
