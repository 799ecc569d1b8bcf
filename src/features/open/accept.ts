import { messageOf, plural } from '../../core/format';
import { countOperations, type Plant } from '../../core/model/plant';
import { createDocument } from '../../io/document/plantDocument';
import { applyPriceList, machineListIn } from '../../io/import/priceList';
import type { Choices, Notice } from '../../io/import/reading';
import type { Reading } from '../../io/import/readTable';
import { plantNameOf } from '../../io/import/source';
import { editDocument, useDocument } from '../../state/document';
import { notify } from '../../state/messages';
import { openDocument } from '../../state/opening';
import { setPending, type Arrival } from './pending';

export function attempt<Value extends object>(work: () => Value): Value | { readonly fault: string } {
  try {
    return work();
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

export const sizeOf = (plant: Plant): string =>
  `${plural(plant.machines.length, 'machine')}, ${plural(plant.parts.length, 'part')}, ${plural(countOperations(plant), 'operation')}`;

const tell = (headline: string, notices: readonly Notice[]) =>
  notify({ text: [headline, ...notices.map(({ text }) => text)].join('\n') });

export const pricedBy = ({ sheets }: Arrival, plant: Plant, choices?: Choices) =>
  attempt(() => applyPriceList(machineListIn(sheets, plant), plant, choices));

export function setPrices(file: string, plant: Plant, untold: readonly Notice[] = []): void {
  const before = useDocument.getState().plant;
  const changed = plant.machines.filter(({ price }, index) => price !== before.machines[index]?.price).length;
  if (changed > 0) editDocument({ plant });
  tell(`${file} changed ${plural(changed, 'price')}.`, untold);
}

/** Gives the present plant the prices of a list, as one step that can be undone. */
export function takePrices(prices: Arrival, wasPreviewed = false): void {
  const priced = pricedBy(prices, useDocument.getState().plant);
  if ('fault' in priced)
    notify({ text: `${prices.name} changed no price. ${priced.fault}`, isProblem: true });
  else if (priced.notices.some(({ isDoubt }) => isDoubt)) setPending({ prices });
  else setPrices(prices.name, priced.plant, wasPreviewed ? [] : priced.notices);
}

/** After a preview, which has shown the notices, they are not told again. */
export function openReading(
  file: string,
  { plant, notices }: Reading,
  prices?: Arrival,
  wasPreviewed = false,
): void {
  const name = plantNameOf(file);
  openDocument(createDocument(name, plant));
  setPending({});
  tell(`Opened ${name}: ${sizeOf(plant)}.`, wasPreviewed ? [] : notices);
  if (prices) takePrices(prices, wasPreviewed);
}
