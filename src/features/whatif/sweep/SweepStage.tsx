import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo } from 'react';
import type { Figure } from '../../../figures/kit/figure';
import { matrixFigure } from '../../../figures/matrix/matrixFigure';
import { headline, markedScene } from '../../../figures/whatif/markedScene';
import type { SweepChart } from '../../../figures/whatif/sweptLayouts';
import { useArrangement } from '../../../state/answer';
import { useDisplay } from '../../../state/display';
import { stepIndex, usePlayback } from '../../../state/playback';
import { Button, IconButton } from '../../../ui/Button';
import { Hint } from '../../../ui/Note';
import { Sentence } from '../../../widgets/Player';
import { Stage } from '../../../widgets/Stage';
import { usePlayerControls } from '../../../widgets/usePlayerControls';
import { BAND, showView } from '../settings';
import type { Swept } from './useSweep';

const GLIDE_MS = 450;

function BandLayout({ chart, select }: { chart: SweepChart; select: Swept['select'] }) {
  const { problem, layouts, selected } = chart;
  const { name, layout } = layouts[selected]!;
  const arrangement = useArrangement(problem, layout);
  const figure = useMemo(
    () => matrixFigure(markedScene(arrangement, headline(name, arrangement))),
    [arrangement, name],
  );
  const stepper = (icon: typeof ChevronLeft, label: string, to: number) => (
    <IconButton
      icon={icon}
      label={label}
      aria-disabled={!layouts[to]}
      className="aria-disabled:opacity-35"
      onClick={() => layouts[to] && select(to)}
    />
  );
  const tools = (
    <>
      {stepper(ChevronLeft, 'Previous layout', selected - 1)}
      {stepper(ChevronRight, 'Next layout', selected + 1)}
    </>
  );
  return <Stage figure={figure} glide={GLIDE_MS} tools={tools} />;
}

/** Makes the layouts of the sweep the steps of a presentation. */
function Clicker({
  chart: { selected, layouts },
  select,
  sentence,
}: {
  chart: SweepChart;
  select: Swept['select'];
  sentence: string;
}) {
  const count = layouts.length;
  const cursor = useMemo(
    () => ({
      name: BAND.name,
      read: () => selected,
      get: () => selected,
      set: (step: number) => select(stepIndex(step, count)),
    }),
    [selected, select, count],
  );
  usePlayerControls(cursor, selected, count, sentence);
  return null;
}

function NoChart({ job: { report, status } }: Pick<Swept, 'job'>) {
  const text = report?.fit
    ? `No layout ${report.fit === 'impossible' ? 'fits' : 'was found that fits'} the limits, so there is nothing to sweep.`
    : status === 'running'
      ? 'Solving for the present value…'
      : status === 'idle'
        ? 'There are no operations yet, so there is nothing to sweep.'
        : 'The sweep ended before it found a layout.';
  return (
    <div className="m-auto flex min-h-60 flex-col items-center justify-center gap-2 p-8">
      <Hint>{text}</Hint>
      {report?.fit && <Button onClick={() => showView('limits')}>See the limits</Button>}
    </div>
  );
}

/** A chart of a sweep, beside the layout that is picked in it. */
export function SweepStage({
  swept,
  figure,
  children = '',
}: {
  swept: Swept;
  figure?: Figure<number>;
  children?: string;
}) {
  const { job, chart, select } = swept;
  const presenting = useDisplay((display) => display.presenting);
  // A lesson turns its own pages.
  const hasClicker = usePlayback(({ pager }) => presenting && !pager);
  if (!chart || !figure) return <NoChart job={job} />;
  return (
    <>
      <div className="flex flex-1 flex-col wide:grid wide:min-h-0 wide:grid-cols-[11fr_9fr] wide:grid-rows-1 presenting:min-h-0">
        <Stage figure={figure} glide={0} onPick={select} />
        <BandLayout chart={chart} select={select} />
      </div>
      <Sentence>{children}</Sentence>
      {hasClicker && <Clicker chart={chart} select={select} sentence={children} />}
    </>
  );
}
