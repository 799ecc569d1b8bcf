import { Download, FileArchive, Presentation } from 'lucide-react';
import { useEffect, useId, useRef, useState } from 'react';
import { plural } from '../../core/format';
import { pngOf } from '../../figures/export/png';
import { slideSeries, zipSeries } from '../../figures/export/series';
import type { Sheet } from '../../figures/export/sheet';
import { describeMissing, slideWriter, type SlideFormat } from '../../figures/export/slideFile';
import type { Steps } from '../../figures/kit/figure';
import { useDocument } from '../../state/document';
import { useOwnDeck } from '../../state/opening';
import { usePlayback } from '../../state/playback';
import { useSlideExport, type SlideExport } from '../../state/slideExport';
import { Button } from '../../ui/Button';
import { Checkbox } from '../../ui/Checkbox';
import { NumberField } from '../../ui/Field';
import { Progress } from '../../ui/Progress';
import { More } from '../../ui/Section';
import { Select } from '../../ui/Select';
import { save, svgBlob } from './files';
import type { ExportOptions } from './settings';

const FORMATS = [
  { value: 'png', label: 'PNG' },
  { value: 'svg', label: 'SVG' },
] as const;
/** The page gets a turn this often, to show progress and to hear Stop. */
const SLICE_MS = 50;

interface AllStepsProps {
  steps: Steps;
  options: ExportOptions;
  /** Of the previewed figure's frame, in millimetres. */
  height: number;
  attempt: (task: () => Promise<string | undefined>) => Promise<void>;
  onClose: () => void;
}

/** What there is to make slides of, the likeliest first. */
function useSources(): { value: SlideExport['of'] | 'figure'; label: string }[] {
  const isPlaying = usePlayback(({ pager }) => pager !== undefined);
  const isOnSlide = useDocument(({ deck }) => deck !== null) && isPlaying;
  const deck = useOwnDeck() ? [{ value: 'deck', label: 'Your slides' } as const] : [];
  const figure = { value: 'figure', label: 'This figure' } as const;
  if (isOnSlide) return [...deck, figure];
  return isPlaying ? [{ value: 'lesson', label: 'This lesson' }, figure, ...deck] : [figure, ...deck];
}

export function AllSteps({ steps, options, height, attempt, onClose }: AllStepsProps) {
  const sources = useSources();
  const [source, setSource] = useState(sources[0]!.value);
  const pdfLabel = useId();
  const [extension, setExtension] = useState<'png' | 'svg'>('png');
  const [hasSentences, setHasSentences] = useState(true);
  const [[from, to], setRange] = useState([1, steps.length]);
  const [progress, setProgress] = useState<{ fraction: number; seconds: number }>();
  const running = useRef<object>(undefined);
  useEffect(() => () => void (running.current = undefined), []);
  const [first, last] = [Math.min(from!, to!), Math.max(from!, to!)];

  function stop() {
    running.current = undefined;
    setProgress(undefined);
  }

  /** Undefined if it was stopped. */
  async function follow<File>(series: AsyncGenerator<number, File>): Promise<File | undefined> {
    const run = (running.current = {});
    const start = performance.now();
    try {
      for (let shown = -Infinity; ;) {
        const next = await series.next();
        if (running.current !== run) return undefined;
        if (next.done) return next.value;
        if (performance.now() - shown < SLICE_MS) continue;
        setProgress({ fraction: next.value, seconds: (performance.now() - start) / 1000 });
        await new Promise((resolve) => setTimeout(resolve));
        shown = performance.now();
      }
    } finally {
      if (running.current === run) stop();
    }
  }

  const chosen = steps.slice(first - 1, last);

  async function saveZip() {
    const write = (sheet: Sheet) => (extension === 'png' ? pngOf(sheet, options.dpi) : svgBlob(sheet));
    const zip = await follow(
      zipSeries({ steps: chosen, first, options, height, hasSentences, extension, write }),
    );
    if (zip) save('steps', 'zip', zip);
    return undefined;
  }

  async function saveSlides(format: SlideFormat) {
    const writer = await slideWriter(format, useDocument.getState().name, options.look);
    const file = await follow(slideSeries(chosen, writer));
    if (file) save('slides', format, file.blob);
    return describeMissing(file?.missing);
  }

  const saver = (format: SlideFormat) => () => {
    if (source === 'figure') return progress || attempt(() => saveSlides(format));
    onClose();
    useSlideExport.setState({ request: { of: source, format, look: options.look } });
  };

  const rule = { min: 1, max: steps.length, whole: true };
  const hasSteps = source === 'figure' && steps.length > 1;
  return (
    <section className="flex flex-col gap-2 border-t border-line pt-3">
      <h3 className="text-sm font-semibold">
        {steps.length > 1 || source !== 'figure' ? 'Every step, for slides' : 'As a slide'}
      </h3>
      {sources.length > 1 && (
        <Select label="Slides of" choices={sources} value={source} onChange={setSource} />
      )}
      <Button icon={Presentation} onClick={saver('pptx')}>
        PowerPoint
      </Button>
      {(hasSteps || source !== 'figure') && (
        <div className="flex items-center justify-between gap-2 text-sm">
          <span id={pdfLabel}>As a PDF</span>
          <Button icon={Download} aria-describedby={pdfLabel} className="w-40" onClick={saver('pdf')}>
            A page a step
          </Button>
        </div>
      )}
      {hasSteps && (
        <Button icon={FileArchive} onClick={() => progress || attempt(saveZip)}>
          Zip of {plural(chosen.length, 'picture')}
        </Button>
      )}
      {progress && <Progress label="Drawing the steps" {...progress} onStop={stop} />}
      {hasSteps && (
        <More>
          <Select label="Pictures as" choices={FORMATS} value={extension} onChange={setExtension} />
          <NumberField
            label="From step"
            rule={rule}
            value={from!}
            onChange={(step) => setRange([step, to!])}
          />
          <NumberField label="To step" rule={rule} value={to!} onChange={(step) => setRange([from!, step])} />
          <Checkbox checked={hasSentences} onChange={setHasSentences}>
            Each with its sentence
          </Checkbox>
        </More>
      )}
    </section>
  );
}
