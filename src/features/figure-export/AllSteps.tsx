import { FileArchive } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { plural } from '../../core/format';
import { pngOf } from '../../figures/export/png';
import { zipSeries } from '../../figures/export/series';
import type { Steps } from '../../figures/kit/figure';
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
  attempt: (task: () => Promise<void>) => Promise<void>;
}

export function AllSteps({ steps, options, height, attempt }: AllStepsProps) {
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

  async function saveZip() {
    const run = (running.current = {});
    const series = zipSeries({
      steps: steps.slice(first - 1, last),
      first,
      options,
      height,
      hasSentences,
      extension,
      write: (sheet) => (extension === 'png' ? pngOf(sheet, options.dpi) : svgBlob(sheet)),
    });
    const start = performance.now();
    try {
      for (let shown = -Infinity; ;) {
        const next = await series.next();
        if (running.current !== run) return;
        if (next.done) return save('steps', 'zip', next.value);
        if (performance.now() - shown < SLICE_MS) continue;
        setProgress({ fraction: next.value, seconds: (performance.now() - start) / 1000 });
        await new Promise((resolve) => setTimeout(resolve));
        shown = performance.now();
      }
    } finally {
      if (running.current === run) stop();
    }
  }

  const rule = { min: 1, max: steps.length, whole: true };
  return (
    <section className="flex flex-col gap-2 border-t border-line pt-3">
      <h3 className="text-sm font-semibold">Every step, for slides</h3>
      <Button icon={FileArchive} onClick={() => progress || attempt(saveZip)}>
        Zip of {plural(last - first + 1, 'picture')}
      </Button>
      {progress && <Progress label="Drawing the steps" {...progress} onStop={stop} />}
      <More>
        <Select label="Pictures as" choices={FORMATS} value={extension} onChange={setExtension} />
        <NumberField label="From step" rule={rule} value={from!} onChange={(step) => setRange([step, to!])} />
        <NumberField label="To step" rule={rule} value={to!} onChange={(step) => setRange([from!, step])} />
        <Checkbox checked={hasSentences} onChange={setHasSentences}>
          Each with its sentence
        </Checkbox>
      </More>
    </section>
  );
}
