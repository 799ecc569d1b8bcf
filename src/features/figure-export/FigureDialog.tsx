import { Copy, Download } from 'lucide-react';
import { useDeferredValue, useMemo, useState } from 'react';
import { messageOf } from '../../core/format';
import { showsEntries } from '../../figures/export/authoring';
import { latexBlob } from '../../figures/export/latex/table';
import { warningsOn } from '../../figures/export/legibility';
import { pngOf } from '../../figures/export/png';
import { sheetOf } from '../../figures/export/sheet';
import { describeMissing } from '../../figures/export/slideFile';
import { isZoomed } from '../../figures/kit/camera';
import type { Camera, Steps } from '../../figures/kit/figure';
import { useDocument } from '../../state/document';
import { useView } from '../../state/view';
import { Button } from '../../ui/Button';
import { Checkbox } from '../../ui/Checkbox';
import { Dialog } from '../../ui/Dialog';
import { Hint, Note } from '../../ui/Note';
import type { FigureActionProps } from '../../widgets/feature';
import { AllSteps } from './AllSteps';
import { choicesFor } from './authored';
import { ContentForm, WordingForm } from './ContentForm';
import { OptionsForm } from './OptionsForm';
import { copyPicture } from './copy';
import { save, svgBlob, tableBlob } from './files';
import { noted, notedSteps } from './noted';
import { Preview } from './Preview';
import { readOptions } from './settings';

export interface ExportTarget extends Pick<FigureActionProps, 'figure' | 'steps'> {
  readonly camera: Camera;
  readonly sentence: string;
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

export default function FigureDialog({
  figure: shown,
  steps: shownSteps,
  camera,
  sentence,
  onClose,
}: ExportTarget & { onClose: () => void }) {
  const [own, steps] = useMemo(() => [noted(shown), notedSteps(shownSteps)] as const, [shown, shownSteps]);
  const settings = useView((view) => view.settings);
  const options = useMemo(() => readOptions(settings), [settings]);
  const plant = useDocument((document) => document.plant);
  const choices = useMemo(() => choicesFor({ figure: own, steps, plant }), [own, steps, plant]);
  const authored = useMemo(() => choices.read(settings), [choices, settings]);
  const { figure, caption, styled, isPair, hasEntries } = authored;
  const [keepsZoom, setKeepsZoom] = useState(true);
  const sheetNow = useMemo(
    () => once(() => sheetOf(figure, { ...options, caption, camera: keepsZoom ? camera : undefined })),
    [figure, options, caption, camera, keepsZoom],
  );
  // A key shows in its field before the preview is drawn. Files take `sheetNow`, which is never behind.
  const previewed = useDeferredValue(useMemo(() => ({ sheetNow, hasEntries }), [sheetNow, hasEntries]));
  const sheet = previewed.sheetNow();
  const [said, setSaid] = useState<{ about: typeof sheetNow; status?: string; fault?: string }>();
  const { status, fault } = said?.about === sheetNow ? said : { status: undefined, fault: undefined };
  const warnings = warningsOn(sheet.flaws, options.size.legibleSize);
  if (previewed.hasEntries && !showsEntries(sheet.shapes))
    warnings.push('There is no room for digits, so the operations are squares.');
  const isForJournal = options.preset === 'column' || options.preset === 'page';
  const allSteps: Steps =
    steps && steps.length > 1 && !isPair
      ? steps.map((make) => () => {
          const step = make();
          return { ...step, figure: styled(step.figure) };
        })
      : [() => ({ figure, sentence: caption || (isPair ? '' : sentence) })];

  /** A task may return what the user must know about its file. */
  async function attempt(task: () => Promise<string | undefined> | Promise<void>, done = 'Saved.') {
    setSaid({ about: sheetNow, status: 'Working…' });
    try {
      const fault = (await task()) ?? undefined;
      setSaid({ about: sheetNow, fault, status: fault ? undefined : done });
    } catch (error) {
      setSaid({ about: sheetNow, fault: `Nothing was saved. ${messageOf(error)}` });
    }
  }

  async function savePdf() {
    const { pdfOf } = await import('../../figures/export/pdf');
    const { blob, missing } = await pdfOf(sheetNow());
    save(figure.title, 'pdf', blob);
    return describeMissing(missing);
  }

  const saver = (extension: string, write: () => Blob | Promise<Blob>) => () =>
    attempt(async () => save(figure.title, extension, await write()));

  const actions = (
    <>
      <p role="status" className="mr-auto self-center text-sm text-muted max-sm:sr-only">
        {status}
      </p>
      <Button icon={Download} onClick={saver('svg', () => svgBlob(sheetNow()))}>
        SVG
      </Button>
      <Button icon={Download} onClick={saver('png', () => pngOf(sheetNow(), options.dpi))}>
        PNG
      </Button>
      <Button icon={Download} onClick={() => attempt(savePdf)}>
        PDF
      </Button>
      <Button
        look="primary"
        icon={Copy}
        onClick={() => attempt(() => copyPicture(pngOf(sheetNow(), options.dpi)), 'Copied.')}
      >
        Copy
      </Button>
    </>
  );

  return (
    <Dialog title="Export figure" size="large" actions={actions} onClose={onClose}>
      <div className="grid gap-x-5 gap-y-3 text-ink md:h-[clamp(30rem,100dvh-11.5rem,56rem)] md:shrink-0 md:grid-cols-[minmax(0,1fr)_17rem] md:grid-rows-[minmax(0,1fr)]">
        <div className="flex min-w-0 flex-col gap-2">
          <Preview sheet={sheet} dpi={options.dpi} />
          {fault && <Note isProblem>{fault}</Note>}
          <div role="status" data-testid="legibility">
            {warnings.length > 0 && (
              <Note>
                {warnings.join(' ')} Choose a larger size{sheet.flaws.tinyText ? '' : ' or smaller text'}.
              </Note>
            )}
          </div>
          <WordingForm wordings={authored.wordings} />
        </div>
        <div className="flex flex-col gap-2 *:shrink-0 md:-m-1 md:overflow-y-auto md:p-1 [&_select]:min-w-40">
          <OptionsForm options={options} hasLegend={!!figure.legend?.length} />
          <ContentForm choices={choices} plant={plant} stepCount={steps?.length ?? 1} />
          {isZoomed(camera) && !isPair && (
            <Checkbox checked={keepsZoom} onChange={setKeepsZoom}>
              Only the zoomed part
            </Checkbox>
          )}
          <AllSteps
            key={allSteps.length}
            steps={allSteps}
            options={options}
            height={sheet.frameHeight}
            attempt={(task) => attempt(task, '')}
            onClose={onClose}
          />
          <section className="flex flex-col gap-2 border-t border-line pt-3">
            <h3 className="text-sm font-semibold">As a table</h3>
            <div className="grid grid-cols-2 gap-2">
              <Button
                icon={Download}
                onClick={saver('tex', () => latexBlob(authored.tables(), isForJournal ? 'journal' : 'plain'))}
              >
                LaTeX
              </Button>
              <Button icon={Download} onClick={saver('csv', () => tableBlob(figure))}>
                CSV
              </Button>
            </div>
            {isForJournal && <Hint>The LaTeX is made for a paper in two columns.</Hint>}
          </section>
        </div>
      </div>
    </Dialog>
  );
}
