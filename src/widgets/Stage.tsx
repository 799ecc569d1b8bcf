import { Table2 } from 'lucide-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { formatCount } from '../core/format';
import { WHOLE_VIEW, type Figure, type Steps } from '../figures/kit/figure';
import { withoutAnswer } from '../figures/matrix/withoutAnswer';
import { useAnswer } from '../state/answer';
import { useDisplay } from '../state/display';
import { useResultsAreHidden } from '../state/hiddenAnswer';
import { IconButton } from '../ui/Button';
import { DataTable } from '../ui/DataTable';
import { Dialog } from '../ui/Dialog';
import { Hint } from '../ui/Note';
import { Slot } from './feature';
import { FigureView, type FigureViewProps } from './FigureView';
import { useShownFigure } from './shownFigures';

const MAX_ROWS = 300;
const MAX_COLUMNS = 120;

function TableDialog({ figure, onClose }: { figure: Figure<unknown>; onClose: () => void }) {
  const { columns, rows } = useMemo(() => figure.table(), [figure]);
  return (
    <Dialog title={figure.title} size={columns.length > 12 ? 'large' : 'medium'} onClose={onClose}>
      <DataTable
        label={figure.title}
        columns={columns.slice(0, MAX_COLUMNS)}
        rows={rows.slice(0, MAX_ROWS).map((row) => row.slice(0, MAX_COLUMNS))}
      />
      {(rows.length > MAX_ROWS || columns.length > MAX_COLUMNS) && (
        <Hint>
          This is the start of a table with {formatCount(rows.length)} rows and {formatCount(columns.length)}{' '}
          columns. Export it to get all of it.
        </Hint>
      )}
    </Dialog>
  );
}

export interface StageProps<Value> extends FigureViewProps<Value> {
  /** All the steps, where the figure is one of an animation. */
  steps?: Steps;
  /** The figure belongs to an earlier state of the plant. */
  isStale?: boolean;
  /** Controls beside the title. */
  tools?: ReactNode;
}

/** A figure under its title, with the table and export controls that every figure has. It grows to fill a flex column or row. */
export function Stage<Value>(props: StageProps<Value>) {
  const isHidden = useResultsAreHidden();
  const best = useAnswer((answer) => (isHidden ? answer.best : undefined));
  const blank = useMemo(
    () => best && (withoutAnswer(props.figure, best) as Figure<Value>),
    [props.figure, best],
  );
  const { steps, isStale, tools, ...view }: StageProps<Value> = blank
    ? { figure: blank, isStale: props.isStale }
    : props;
  const [showsTable, setShowsTable] = useState(false);
  const [toolbar, setToolbar] = useState<Element | null>(null);
  const cameraRef = useRef(WHOLE_VIEW);
  const { figure } = view;
  useShownFigure(figure, isStale, props.steps);
  const isSlideTitle = useDisplay(({ slide }) => slide?.title === figure.title);
  return (
    <div className="visible flex min-w-0 flex-1 flex-col wide:min-h-0">
      <div
        className={`flex min-h-10 items-center gap-x-0.5 pr-2 pl-4 max-sm:min-h-12 max-sm:flex-wrap ${isSlideTitle ? 'presenting:hidden' : ''}`}
      >
        <h2
          title={figure.title}
          className="line-clamp-2 min-w-0 flex-1 text-sm font-semibold presenting:text-xl"
        >
          {figure.title}
        </h2>
        {tools && (
          <div className="flex shrink-0 items-center gap-0.5 text-muted max-sm:order-last max-sm:w-full max-sm:flex-wrap presenting:hidden">
            {tools}
          </div>
        )}
        <div className="flex shrink-0 items-center gap-0.5 text-muted presenting:hidden">
          <div ref={setToolbar} className="flex" />
          <IconButton icon={Table2} label="Show as a table" onClick={() => setShowsTable(true)} />
          <Slot name="figureAction" figure={figure} steps={steps} cameraNow={() => cameraRef.current} />
        </div>
      </div>
      <div
        className={`relative min-h-[min(26rem,92vw,80dvh)] flex-1 transition-opacity wide:min-h-0 presenting:min-h-0 ${isStale ? 'opacity-45 delay-200' : ''}`}
      >
        <FigureView {...view} toolbar={toolbar} cameraRef={cameraRef} />
      </div>
      {showsTable && <TableDialog figure={figure} onClose={() => setShowsTable(false)} />}
    </div>
  );
}
