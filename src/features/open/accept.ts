import { hasRoutes } from '../../core/flow/fromTo';
import { listOf, plural } from '../../core/format';
import { countOperations, type Plant } from '../../core/model/plant';
import { createDocument, DEFAULT_VIEW } from '../../io/document/plantDocument';
import { plantNameOf } from '../../io/import/plantName';
import type { FilePreview, Preview } from '../../io/import/preview';
import { saveMapping } from '../../io/import/savedMappings';
import { browserStore } from '../../io/storage/store';
import { renumberCells } from '../../state/answerNames';
import { editDocument } from '../../state/document';
import { showOwnChart } from '../../state/flowWork';
import { stopImporting } from '../../state/importing';
import { notify, type Message } from '../../state/messages';
import { openDocument } from '../../state/opening';
import { showTab, useView } from '../../state/view';

export const sizeOf = (plant: Plant): string =>
  `${plural(plant.machines.length, 'machine')}, ${plural(plant.parts.length, 'part')}, ${plural(countOperations(plant), 'operation')}`;

export const joinedFiles = ({ files, main }: Preview): FilePreview[] =>
  files.filter(({ fault, isOtherPlant }, index) => index !== main && !fault && !isOtherPlant);

export const isPriceList = ({ title }: FilePreview): boolean => title === 'price list';

const namesOf = (files: readonly FilePreview[]): string => listOf(files.map(({ name }) => name));

/** Keeps the roles that the user gave, or saw guessed and accepted. */
function remember({ header, roles, kind, choices, notices, fault }: FilePreview): void {
  const isSettled =
    choices.columns ??
    choices.timeUnit ??
    choices.setupUnit ??
    notices.some(({ isDoubt, settledBy }) => isDoubt && settledBy === 'columns');
  if (!header || !roles || !kind || fault || !isSettled) return;
  const { timeUnit, setupUnit } = choices;
  saveMapping(browserStore, {
    headings: header.headings,
    form: kind,
    roles: [...roles],
    timeUnit,
    setupUnit,
  });
}

/** A from-to chart holds no parts, so it goes to Flow and leaves the plant alone. */
export function acceptChart({ name, chart }: FilePreview, action?: Message['action']): void {
  showOwnChart(chart!);
  notify({
    text: `Opened ${name} as a from-to chart of ${plural(chart!.machines.length, 'machine')}. The plant stays as it is.`,
    action,
  });
}

/** `untold` is for files that open without a preview, which would have shown their notices. */
export function accept(preview: Preview, untold?: Pick<Message, 'action'>): void {
  const { files, main, snapshot } = preview;
  const [alone, plant] = [preview.alone!, preview.plant!];
  const joined = joinedFiles(preview);
  const givesPrices = joined.length > 0 && joined.every(isPriceList);
  const tell = (headline: string, about: readonly FilePreview[]) => {
    const notices = untold ? about.flatMap((file) => file.notices.map(({ text }) => text)) : [];
    notify({
      text: [headline, ...notices].join('\n'),
      action: about[0] === (files[main ?? -1] ?? joined[0]) ? untold?.action : undefined,
    });
  };
  stopImporting();
  if (!untold) files.forEach(remember);

  // What is added to a plant that was there before, and prices in any case, can be undone.
  const isEdit = joined.length > 0 && (main === undefined || snapshot !== undefined || givesPrices);
  if (snapshot) {
    openDocument(snapshot.document, { view: snapshot.view });
    notify({ text: `Opened ${snapshot.document.name}.` });
  } else if (main !== undefined) {
    const name = plantNameOf(files[main]!.name);
    const others = isEdit ? [] : joined;
    openDocument(createDocument(name, isEdit ? alone : plant));
    // Flow would have nothing to show.
    if (useView.getState().tab === 'flow' && !hasRoutes(plant)) showTab(DEFAULT_VIEW.tab);
    tell(`Opened ${name}${others.length > 0 ? ` with ${namesOf(others)}` : ''}: ${sizeOf(plant)}.`, [
      files[main]!,
      ...others,
    ]);
  }
  if (isEdit) {
    if (JSON.stringify(plant) !== JSON.stringify(alone)) {
      renumberCells();
      editDocument({ plant });
    }
    const changed = plant.machines.filter(
      ({ price }, index) => price !== alone.machines[index]!.price,
    ).length;
    tell(
      givesPrices
        ? `${namesOf(joined)} changed ${plural(changed, 'price')}.`
        : `Added ${namesOf(joined)} to this plant.`,
      joined,
    );
  }
  const left = files.filter(({ fault, isOtherPlant }) => fault ?? isOtherPlant);
  if (left.length > 0)
    notify({
      text: `One plant opens at a time, with what can be joined to it. Not opened: ${namesOf(left)}.`,
      isProblem: true,
    });
}
