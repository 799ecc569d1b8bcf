import * as z from 'zod/mini';
import { deepEqual } from '../../core/deepEqual';
import { flowWorkSchema } from '../../core/flow/work';
import { byId, id, ids, listUpTo, numberIn } from '../../core/model/fields';
import { countOperations, MAX_AMOUNT, MAX_MACHINES, MAX_PARTS } from '../../core/model/plant';
import { limitsSchema, weightsSchema } from '../../core/model/schema';
import { DEMAND_FACTOR_RULE, TRIAL_DEMAND_RULE } from '../../core/whatif/demandDials';
import { FACTOR_RULE } from '../../core/whatif/repricing';
import { tooLarge, validate, type Source } from './faults';
import { DEFAULT_VIEW, type PlantDocument, type SettingValue, type View } from './plantDocument';
import { readPlant, writePlant, type PlantForm } from './plantForms';

/** All that a file or a link carries. */
export interface Snapshot {
  readonly document: PlantDocument;
  readonly view: View;
}

/** Packed plants swell when read. This is more than a browser's storage can hold, so no saved plant meets it. */
const MAX_OPERATIONS = 32_000_000;
const MAX_ENTRIES = 100_000;

const weights = z.prefault(weightsSchema, {});
const limits = z.prefault(limitsSchema, {});
const priceFactor = numberIn(FACTOR_RULE);
const trialPrices = byId(numberIn({ min: 0, max: MAX_AMOUNT / FACTOR_RULE.min }));
const demandFactor = numberIn(DEMAND_FACTOR_RULE);
const trialDemands = byId(numberIn(TRIAL_DEMAND_RULE));

const layout = listUpTo(ids, MAX_ENTRIES);

const scenario = z.object({
  name: z.string(),
  plant: z.optional(z.unknown()),
  weights,
  limits,
  priceFactor: z.optional(priceFactor),
  trialPrices: z.optional(trialPrices),
  demandFactor: z.optional(demandFactor),
  trialDemands: z.optional(trialDemands),
  layout,
  standing: z.enum(['proven', 'unproven', 'own']),
});

const groupedIds = z.object({ machines: ids, parts: ids });

// `satisfies` stops the build when the document gains a field that would not be read back.
const content = z.object({
  name: z._default(z.string(), 'Untitled plant'),
  plant: z.unknown(),
  weights,
  limits,
  priceFactor: z._default(priceFactor, 1),
  trialPrices: z._default(trialPrices, {}),
  demandFactor: z._default(demandFactor, 1),
  trialDemands: z._default(trialDemands, {}),
  ownLayout: z._default(z.nullable(layout), null),
  ownGrouping: z._default(z.nullable(listUpTo(groupedIds, MAX_MACHINES + MAX_PARTS)), null),
  splits: z._default(listUpTo(z.object({ machine: id, parts: ids }), MAX_ENTRIES), []),
  scenarios: z._default(listUpTo(scenario, 1000), []),
  flow: z._default(flowWorkSchema, {}),
} satisfies Record<keyof PlantDocument, unknown>);

/** A scenario of the document's own plant does not repeat it. */
export const writeContent = (document: PlantDocument, form: PlantForm) => ({
  ...document,
  plant: writePlant(document.plant, form),
  scenarios: document.scenarios.map((scenario) => ({
    ...scenario,
    plant: scenario.plant === document.plant ? undefined : writePlant(scenario.plant, form),
  })),
});

export const sameContent = (a: PlantDocument, b: PlantDocument): boolean => deepEqual(a, b);

/** The one way in for files, links and storage. Fields that it does not know are ignored. */
export function readContent(value: unknown, form: PlantForm, source: Source): PlantDocument {
  const fields = validate(content, value, source);
  const plant = readPlant(fields.plant, form, source, ['plant']);
  let operations = 0;
  const scenarios = fields.scenarios.map((scenario, index) => {
    if (scenario.plant === undefined) return { ...scenario, plant };
    const own = readPlant(scenario.plant, form, source, ['scenarios', index, 'plant']);
    if ((operations += countOperations(own)) > MAX_OPERATIONS) throw tooLarge(source);
    return { ...scenario, plant: own };
  });
  return { ...fields, plant, scenarios };
}

const looseView = z.object({
  tab: z.catch(z.string(), DEFAULT_VIEW.tab),
  settings: z.catch(z.record(z.string(), z.unknown()), {}),
});

const isSetting = (entry: [string, unknown]): entry is [string, SettingValue] =>
  ['string', 'number', 'boolean'].includes(typeof entry[1]);

/** A view holds no work, so whatever is wrong with it gives way to the default. */
export function readView(value: unknown): View {
  const { tab, settings } = z.safeParse(looseView, value).data ?? DEFAULT_VIEW;
  return { tab, settings: Object.fromEntries(Object.entries(settings).filter(isSetting)) };
}
