import type { Plant } from '../../core/model/plant';
import { DEFAULT_PRICE } from '../../core/model/priceNotices';
import type { GivenFile, Preview } from '../../io/import/preview';
import { DETAILS, type Choices } from '../../io/import/reading';
import { savedMappings } from '../../io/import/savedMappings';
import { browserStore } from '../../io/storage/store';
import { readInBackground, showPreview, stopImporting, useImporting } from '../../state/importing';
import { notify, reportFailure } from '../../state/messages';
import { accept, acceptChart } from './accept';

const PASTED = 'Pasted table';

let nextId = 0;

const read = (files: readonly GivenFile[]) => readInBackground(files, savedMappings(browserStore));

function review(files: readonly GivenFile[]): void {
  read(files).then((preview) => preview && showPreview(preview), reportFailure);
}

export function choose(id: number, choices: Choices): void {
  review(useImporting.getState().files.map((file) => (file.id === id ? { ...file, choices } : file)));
}

/** Whether a value that the plant had, other than the default price, would be lost. */
function overwrites(before: Plant, after: Plant): boolean {
  const differs = <Value>(old: Value, now: Value) => old !== undefined && old !== now;
  return (
    before.machines.some(({ price, hours, owned, shared }, at) => {
      const now = after.machines[at]!;
      return (
        (price !== DEFAULT_PRICE && price !== now.price) ||
        differs(hours, now.hours) ||
        differs(owned, now.owned) ||
        differs(shared, now.shared)
      );
    }) ||
    before.parts.some(({ demand, batch, steps = [] }, at) => {
      const now = after.parts[at]!;
      const isRetimed = steps.some(
        ({ time, setup }, step) =>
          differs(time, now.steps?.[step]?.time) || differs(setup, now.steps?.[step]?.setup),
      );
      return differs(demand, now.demand) || differs(batch, now.batch) || isRetimed;
    })
  );
}

const needsLook = ({ files, main, alone, plant }: Preview): boolean =>
  !plant ||
  files.some(
    ({ fault, notices, isOtherPlant }) =>
      !isOtherPlant && (fault !== undefined || notices.some(({ isDoubt }) => isDoubt)),
  ) ||
  (main === undefined && overwrites(alone!, plant));

/** Files that come while others wait are joined to them, unless they bring a plant of their own. */
async function receive(arrivals: readonly { name: string; content: Blob }[], isPaste = false): Promise<void> {
  const { files: waiting, preview: shown } = useImporting.getState();
  const fresh = arrivals.map((arrival) => ({ ...arrival, id: nextId++ }));
  const isFresh = (id: number) => id >= fresh[0]!.id;
  let files = [...fresh, ...waiting.filter(({ name }) => !fresh.some((file) => file.name === name))];
  let preview = await read(files);
  if (!preview) return;
  for (const { fault } of preview.unreadable) notify({ text: fault, isProblem: true });
  const charted = preview.files.find(({ id, chart }) => isFresh(id) && chart);
  if (charted) {
    const given = files.filter(({ id }) => id === charted.id);
    files = files.filter(({ id }) => id !== charted.id);
    if (files.length === 0) {
      stopImporting();
      return acceptChart(charted, { label: 'It is a plant', run: () => review(given) });
    }
    // Beside a plant's files it would go with the document that they replace.
    notify({
      text: `${charted.name} is a from-to chart. Open it by itself to see it in Flow.`,
      isProblem: true,
    });
    if (!(preview = await read(files))) return;
  }
  const { main } = preview;
  const bringsPlant = preview.files.some(
    ({ id, isOtherPlant }, index) => isFresh(id) && (isOtherPlant || index === main),
  );
  const kept = preview.files.filter(
    ({ id, kind, isAppended }) => isFresh(id) || !bringsPlant || isAppended || kind === DETAILS,
  );
  if (kept.length === 0) return stopImporting();
  if (kept.length < files.length)
    preview = await read((files = files.filter(({ id }) => kept.some((file) => file.id === id))));
  if (!preview) return;

  // A stray Ctrl+V should not raise a dialog.
  if (isPaste && preview.files.every(({ kind, isFromTo, fault }) => fault && !kind && !isFromTo)) {
    stopImporting();
    notify({ text: 'What was pasted is no plant. Copy a matrix, routes or pairs, and paste again.' });
  } else if (shown || needsLook(preview)) showPreview(preview);
  else {
    const mayBeWrong = preview.files.some(
      ({ roles, header, choices }) => choices.columns ?? (header && roles?.includes('ignore')),
    );
    accept(preview, {
      action: mayBeWrong ? { label: 'Check the columns', run: () => review([...files]) } : undefined,
    });
  }
}

export const receiveFiles = (files: readonly File[]): Promise<void> =>
  receive(files.map((file) => ({ name: file.name, content: file })));

export const receivePaste = (text: string): Promise<void> =>
  receive([{ name: PASTED, content: new Blob([text]) }], true);
