import { costLayout } from '../../core/model/cost';
import { layoutFromIds } from '../../core/model/layout';
import { replaySplits } from '../../core/splitting/splitPlant';
import type { PlantDocument } from '../../io/document/plantDocument';
import type { Measure } from '../../io/document/step';

/** What a task's goal can ask of the document. Undefined while the user has made nothing to measure. */
export const MEASURES = {
  splitCost: (document) => replaySplits(document, document.splits).at(-1)?.after.cost,
  ownCost: (document) =>
    document.ownLayout
      ? costLayout(document, layoutFromIds(document.plant, document.ownLayout)).cost
      : undefined,
} satisfies Record<Measure, (document: PlantDocument) => number | undefined>;
