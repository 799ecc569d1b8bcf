import { pngOf } from '../../figures/export/png';
import { LOOKS, PRESETS } from '../../figures/export/presets';
import { sheetOf, type Sheet } from '../../figures/export/sheet';
import { svgOf } from '../../figures/export/svg';
import type { Camera, Figure, Steps } from '../../figures/kit/figure';
import { csvBlob, separatorFor } from '../../io/export/csv';
import { useDocument } from '../../state/document';
import { useView } from '../../state/view';
import { download, fileName } from '../../ui/download';
import { choicesFor } from './authored';
import { noted, notedSteps } from './noted';
import { readOptions } from './settings';

const currentOptions = () => readOptions(useView.getState().settings);

export function renderPng(own: Figure, steps: Steps | undefined, camera: Camera): Promise<Blob> {
  const { plant } = useDocument.getState();
  const { figure, caption } = choicesFor({ figure: noted(own), steps: notedSteps(steps), plant }).read(
    useView.getState().settings,
  );
  const options = currentOptions();
  return pngOf(sheetOf(figure, { ...options, caption, camera }), options.dpi);
}

export function describeOptions(): string {
  const { preset, look } = currentOptions();
  return `${PRESETS[preset].name}, ${LOOKS[look].name}`.toLowerCase();
}

export const save = (what: string, extension: string, blob: Blob): void =>
  download(fileName(`${useDocument.getState().name} ${what}`, extension), blob);

export const svgBlob = (sheet: Sheet): Blob => new Blob([svgOf(sheet)], { type: 'image/svg+xml' });

/** A table holds numbers as they are shown. Labels that only look like one, such as 007, stay text. */
function valueOf(entry: string): string | number {
  const isNumber = /^[−+]?(0|[1-9]\d{0,2}(,\d{3})+|[1-9]\d*)(\.\d+)?$/.test(entry);
  const plain = entry.replaceAll(',', '').replace('−', '-');
  return isNumber && plain.length <= 15 ? Number(plain) : entry;
}

export function tableBlob(figure: Figure): Blob {
  const { columns, rows } = figure.table();
  return csvBlob(
    [columns, ...rows.map(([heading = '', ...rest]) => [heading, ...rest.map(valueOf)])],
    separatorFor(),
  );
}
