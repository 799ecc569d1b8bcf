import fc from 'fast-check';
import { ascending, range } from '../../../src/core/arrays';
import { createPlant, letterLabel } from '../../../src/core/model/plant';
import { problemOf } from '../../support/plants';

/** One machine that every part needs joins groups that otherwise share nothing. */
export const hubPlant = (groups, partsEach) =>
  createPlant(
    ['hub', ...range(groups).map(String)].map((label) => ({ label, price: 1 })),
    range(groups * partsEach).map((part) => ({ label: letterLabel(part), needs: [0, 1 + (part % groups)] })),
  );

/** Short routes leave many machines that alone hold a block together, and equal prices make ties. */
export const anySparseProblem = fc
  .array(fc.uniqueArray(fc.nat(6), { maxLength: 3 }), { minLength: 4, maxLength: 8 })
  .map((routes) =>
    problemOf(
      createPlant(
        range(7).map((machine) => ({ label: String(machine + 1), price: 1 })),
        routes.map((needs, part) => ({ label: letterLabel(part), needs: needs.toSorted(ascending) })),
      ),
    ),
  );
