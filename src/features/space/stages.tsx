import { X } from 'lucide-react';
import { useMemo, type ComponentProps, type ReactNode } from 'react';
import type { Layout, Problem } from '../../core/model/problem';
import { formatMoney } from '../../core/model/units';
import { searchedLayout } from '../../core/partitions/firstParts';
import type { Step } from '../../figures/kit/figure';
import { matrixFigure } from '../../figures/matrix/matrixFigure';
import { layoutScene } from '../../figures/matrix/scenes';
import { useArrangement } from '../../state/answer';
import { IconButton } from '../../ui/Button';
import { Note } from '../../ui/Note';
import { Progress } from '../../ui/Progress';
import { Sentence } from '../../widgets/Player';
import { Stage, type StageProps } from '../../widgets/Stage';

/** A figure and its sentence, with nothing to play. */
export function StaticStep<Value>({
  step,
  ...stage
}: { step: Step<Value> } & Omit<StageProps<Value>, 'figure'>) {
  return (
    <>
      <Stage figure={step.figure} {...stage} />
      <div className="border-t border-line py-1">
        <Sentence>{step.sentence}</Sentence>
      </div>
    </>
  );
}

/** Takes the stage where there is nothing to draw. */
export function EmptyState({ children }: { children: ReactNode }) {
  return (
    <div className="grid min-h-[min(26rem,92vw)] flex-1 place-items-center p-4 wide:min-h-0">
      <div className="w-full max-w-sm wrap-anywhere">{children}</div>
    </div>
  );
}

export function Loading({ error, ...progress }: ComponentProps<typeof Progress> & { error?: string }) {
  return <EmptyState>{error ? <Note isProblem>{error}</Note> : <Progress {...progress} />}</EmptyState>;
}

/** A stage, and a smaller one beside it where there is one. On a phone they stack. */
export function SplitView({ main, aside }: { main: ReactNode; aside: ReactNode }) {
  return (
    <div className="flex flex-1 flex-col wide:min-h-0 wide:flex-row presenting:min-h-0">
      <div className="flex min-w-0 flex-3 wide:min-h-0 presenting:min-h-0">{main}</div>
      {aside && <div className="flex min-w-0 flex-2 wide:min-h-0 presenting:min-h-0">{aside}</div>}
    </div>
  );
}

interface LayoutStageProps {
  problem: Problem;
  layout: Layout;
  separate: boolean;
  name: string;
  isStale?: boolean;
  onClose: () => void;
}

/** The matrix of one partition, as a search costs it. */
export function LayoutStage({ problem, layout, separate, name, isStale, onClose }: LayoutStageProps) {
  const costed = useMemo(() => searchedLayout(problem, layout, separate), [problem, layout, separate]);
  const arrangement = useArrangement(problem, costed);
  const title = `${name}${costed.length > layout.length ? ', separated,' : ''} costs ${formatMoney(problem.plant, arrangement.cost)}`;
  const figure = useMemo(() => matrixFigure(layoutScene(arrangement, title)), [arrangement, title]);
  return (
    <Stage
      figure={figure}
      isStale={isStale}
      tools={<IconButton icon={X} label="Close the layout" onClick={onClose} />}
    />
  );
}
