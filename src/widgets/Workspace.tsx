import type { ReactNode } from 'react';
import { useDisplay } from '../state/display';
import { hideAnswer, useAnswerIsHidden } from '../state/hiddenAnswer';
import { Button } from '../ui/Button';
import { AnswerPanel } from './AnswerPanel';

interface WorkspaceProps {
  /** A `Segmented` that chooses among the tab's views. */
  views?: ReactNode;
  /** The tab's few controls, as `Section`s. */
  panel: ReactNode;
  /** Leaves out the always-on answer, where it would give an exercise away. */
  hidesAnswer?: boolean;
  /** The stage, in a flex column. */
  children: ReactNode;
}

const HiddenAnswer = () => (
  <section aria-label="Answer" className="flex items-center justify-between gap-2 px-4 py-2 wide:py-3">
    <h2 className="font-semibold">Answer hidden</h2>
    <Button onClick={() => hideAnswer(false)}>Show the answer</Button>
  </section>
);

/** Every tab's frame: the stage, and beside it the answer and the controls. On a phone they stack. */
export function Workspace({ views, panel, hidesAnswer, children }: WorkspaceProps) {
  const figureOnly = useDisplay((display) => display.figureOnly);
  const isHidden = useAnswerIsHidden();
  const side = `visible border-line bg-surface [--behind:var(--surface)] wide:col-start-2 wide:w-[clamp(18rem,30vw,21rem)] wide:border-l presenting:hidden ${figureOnly ? 'hidden' : ''}`;
  return (
    <div className="flex min-w-0 flex-1 flex-col wide:grid wide:min-h-0 wide:grid-cols-[minmax(0,1fr)_auto] wide:grid-rows-[auto_minmax(0,1fr)] presenting:flex presenting:min-h-0">
      <div className={`max-h-[55dvh] overflow-y-auto ${side}`}>
        {isHidden ? <HiddenAnswer /> : !hidesAnswer && <AnswerPanel />}
      </div>
      <div className="relative flex min-w-0 flex-col wide:col-start-1 wide:row-span-2 wide:row-start-1 wide:min-h-0 presenting:min-h-0 presenting:flex-1">
        {views && (
          <div className="visible flex flex-wrap items-center gap-2 px-3 pt-2.5 presenting:hidden">
            {views}
          </div>
        )}
        {children}
      </div>
      <aside
        aria-label="Controls"
        tabIndex={0}
        className={`relative grow -outline-offset-2 wide:overflow-y-auto in-data-results-hidden:*:invisible ${side}`}
      >
        {panel}
      </aside>
    </div>
  );
}
