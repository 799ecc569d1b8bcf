import * as z from 'zod/mini';
import { deepEqual } from '../../core/deepEqual';
import { flowWorkSchema } from '../../core/flow/work';
import { byId, id, ids, listUpTo, numberIn } from '../../core/model/fields';
import { countOperations, MAX_AMOUNT, MAX_MACHINES, MAX_PARTS, type Plant } from '../../core/model/plant';
import { limitsSchema, weightsSchema } from '../../core/model/schema';
import { DEMAND_FACTOR_RULE, TRIAL_DEMAND_RULE } from '../../core/whatif/demandDials';
import { FACTOR_RULE } from '../../core/whatif/repricing';
import { deckSchema } from './deckSchema';
import { damaged, tooLarge, validate, type Source } from './faults';
import {
  DEFAULT_VIEW,
  type Deck,
  type PlantDocument,
  type PlantState,
  type SettingValue,
  type View,
} from './plantDocument';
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
} satisfies Record<keyof PlantState, unknown>);

/** A scenario of the state's own plant does not repeat it. */
const writeState = (state: PlantState, write: (plant: Plant) => unknown) => ({
  ...state,
  plant: write(state.plant),
  scenarios: state.scenarios.map((scenario) => ({
    ...scenario,
    plant: scenario.plant === state.plant ? undefined : write(scenario.plant),
  })),
});

type Path = readonly PropertyKey[];

function readState(
  value: unknown,
  source: Source,
  within: Path,
  read: (plant: unknown, path: Path) => Plant,
) {
  const fields = validate(content, value, source, within);
  const plant = read(fields.plant, [...within, 'plant']);
  const scenarios = fields.scenarios.map((scenario, index) => ({
    ...scenario,
    plant:
      scenario.plant === undefined ? plant : read(scenario.plant, [...within, 'scenarios', index, 'plant']),
  }));
  return { ...fields, plant, scenarios };
}

/** Where an equal item is in the list, which gains it if there is none. */
function placeIn<Item>(list: Item[], item: Item): number {
  const place = list.findIndex((other) => deepEqual(other, item));
  return place < 0 ? list.push(item) - 1 : place;
}

/** Slides name their state, and states their plants, by number. Plant 0 is the document's own. */
function writeDeck({ title, slides }: Deck, own: Plant, form: PlantForm) {
  const plants = [own];
  const states: PlantState[] = [];
  return {
    title,
    slides: slides.map((slide) => ({
      ...slide,
      scene: { ...slide.scene, plant: placeIn(states, slide.scene.plant) },
    })),
    states: states.map((state) => writeState(state, (plant) => placeIn(plants, plant))),
    plants: plants.slice(1).map((plant) => writePlant(plant, form)),
  };
}

function readDeck(
  value: unknown,
  own: Plant,
  source: Source,
  read: (plant: unknown, path: Path) => Plant,
): Deck {
  const { title, slides, ...listed } = validate(deckSchema, value, source, ['deck']);
  function itemOf<Item>(list: readonly Item[], place: unknown, path: Path): Item {
    const item = list[validate(id, place, source, path)];
    if (!item) throw damaged(source, `${z.core.toDotPath(path)} names something that is not in the deck`);
    return item;
  }
  const plants = [own, ...listed.plants.map((plant, index) => read(plant, ['deck', 'plants', index]))];
  const states = listed.states.map((state, index) =>
    readState(state, source, ['deck', 'states', index], (place, path) => itemOf(plants, place, path)),
  );
  return {
    title,
    slides: slides.map(({ scene, ...slide }, index) => ({
      ...slide,
      scene: { ...scene, plant: itemOf(states, scene.plant, ['deck', 'slides', index, 'scene', 'plant']) },
    })),
  };
}

export const writeContent = ({ deck, ...state }: PlantDocument, form: PlantForm) => ({
  ...writeState(state, (plant) => writePlant(plant, form)),
  deck: deck ? writeDeck(deck, state.plant, form) : undefined,
});

export const sameContent = (a: PlantDocument, b: PlantDocument): boolean => deepEqual(a, b);

/** The one way in for files, links and storage. Fields that it does not know are ignored. */
export function readContent(value: unknown, form: PlantForm, source: Source): PlantDocument {
  let operations = 0;
  function read(written: unknown, path: Path): Plant {
    const plant = readPlant(written, form, source, path);
    if ((operations += countOperations(plant)) > MAX_OPERATIONS) throw tooLarge(source);
    return plant;
  }
  const state = readState(value, source, [], read);
  const { deck = null } = value as { deck?: unknown };
  return { ...state, deck: deck === null ? null : readDeck(deck, state.plant, source, read) };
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
