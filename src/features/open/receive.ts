import { listOf, messageOf } from '../../core/format';
import type { Snapshot } from '../../io/document/content';
import { findDetails, shareCovered } from '../../io/import/details/find';
import { planReading, readTable } from '../../io/import/readTable';
import { checkBytes } from '../../io/import/size';
import { loadSource } from '../../io/import/source';
import { useDocument } from '../../state/document';
import { notify } from '../../state/messages';
import { openDocument } from '../../state/opening';
import { attempt, openReading, takePrices } from './accept';
import { setPending, type Arrival } from './pending';

const PASTED = 'Pasted table';

type Loaded = Arrival | { readonly name: string; readonly snapshot: Snapshot };

async function load(name: string, content: Blob): Promise<Loaded> {
  try {
    checkBytes(content.size);
    const bytes = new Uint8Array(await content.arrayBuffer());
    return { name, bytes, ...(await loadSource(bytes)) };
  } catch (cause) {
    const why = cause instanceof DOMException ? 'It could not be read. Is it a folder?' : messageOf(cause);
    throw new Error(`${name} was not opened. ${why}`, { cause });
  }
}

/** Without a header, names and numbers are prices if they come with a plant or name the present plant's machines. */
function holdsPrices({ sheets }: Arrival, isAlone: boolean): boolean {
  const { sheet, detected, details } = planReading(sheets);
  if (details || detected?.isSure) return details?.axis === 'machines';
  const list = findDetails(sheet);
  if (!list || list.header) return false;
  const names = new Set(list.body.map(({ cells }) => cells[list.nameColumn]));
  return (
    names.size === list.body.length && (!isAlone || shareCovered(list, useDocument.getState().plant) > 0.5)
  );
}

function openTable(plant: Arrival, prices: Arrival | undefined): void {
  const reading = attempt(() => readTable(plant.sheets));
  if ('fault' in reading || reading.notices.some(({ isDoubt }) => isDoubt)) setPending({ plant, prices });
  else openReading(plant.name, reading, prices);
}

function receive(all: readonly Loaded[]): void {
  const prices = all.find((one): one is Arrival => 'sheets' in one && holdsPrices(one, all.length === 1));
  const [plant, ...others] = all.filter((one) => one !== prices);
  setPending({});
  if (plant && 'sheets' in plant) openTable(plant, prices);
  else {
    if (plant) {
      openDocument(plant.snapshot.document, { view: plant.snapshot.view });
      notify({ text: `Opened ${plant.snapshot.document.name}.` });
    }
    if (prices) takePrices(prices);
  }
  if (others.length > 0)
    notify({
      text: `One plant and one price list open at a time. Not opened: ${listOf(others.map(({ name }) => name))}.`,
      isProblem: true,
    });
}

export const receiveFiles = async (files: readonly File[]): Promise<void> =>
  receive(await Promise.all(files.map((file) => load(file.name, file))));

export async function receivePaste(text: string): Promise<void> {
  const pasted = await load(PASTED, new Blob([text]));
  // A stray Ctrl+V should not raise a dialog.
  if ('sheets' in pasted && !planReading(pasted.sheets).detected && !holdsPrices(pasted, true))
    notify({ text: 'What was pasted is no plant. Copy a matrix, routes or pairs, and paste again.' });
  else receive([pasted]);
}
