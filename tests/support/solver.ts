import { DEFAULT_WEIGHTS } from '../../src/core/model/problem';
import { randomPlant } from '../../src/core/model/randomPlant';
import { writeDocumentJson } from '../../src/io/document/json';
import { createDocument, DEFAULT_VIEW } from '../../src/io/document/plantDocument';

/** Only a plant with capacity or rules loads HiGHS, and only when it is too large to enumerate at once. */
export const PROBLEM_FOR_SOLVER = {
  plant: randomPlant({ machines: 9, parts: 17, groups: 4, noise: 0.3, seed: 1 }),
  weights: DEFAULT_WEIGHTS,
  limits: { mostCells: 3 },
};

export const DOCUMENT_FOR_SOLVER = writeDocumentJson({
  document: { ...createDocument('Three cells at most', PROBLEM_FOR_SOLVER.plant), ...PROBLEM_FOR_SOLVER },
  view: DEFAULT_VIEW,
});
