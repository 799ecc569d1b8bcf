import { costFormula, plantNotices } from '../../core/model/explain';
import { useProblem } from '../../state/document';
import { useOpening } from '../../state/opening';
import { useSetting } from '../../state/view';
import { Hint, Note } from '../../ui/Note';
import { More, Section } from '../../ui/Section';
import { Segmented } from '../../ui/Segmented';
import { RowSetting } from '../../widgets/RowChoice';
import { Term } from '../../widgets/Term';
import { Workspace } from '../../widgets/Workspace';
import { PlantGrid } from './PlantGrid';
import { VIEW } from './settings';
import { SwapButton } from './SwapButton';
import { MachinesView } from './tables/MachinesView';
import { RoutesView } from './tables/RoutesView';
import { UnitsSection } from './tables/UnitsSection';
import { WeightFields } from '../../widgets/WeightFields';

const CHOICES = [
  { value: 'matrix', label: 'Matrix' },
  { value: 'routes', label: 'Routes' },
  { value: 'machines', label: 'Machines', name: 'Machines table' },
] as const;

const VIEWS = {
  matrix: {
    Editor: PlantGrid,
    help: (
      <>
        <span className="pointer-coarse:hidden">
          Click or drag to paint <Term name="operation">operations</Term>, or type 1s and 0s. Click a name or
          price to change it; drag a name to move it. Cells from a spreadsheet paste at the cursor.
        </span>
        <span className="not-pointer-coarse:hidden">
          Tap a square where a part needs a machine. Tap a name or a price to change it.
        </span>
      </>
    ),
  },
  routes: {
    Editor: RoutesView,
    help: 'A row is one step of a part. Type or paste as in a spreadsheet. Every number is optional.',
  },
  machines: {
    Editor: MachinesView,
    help: 'Type or paste as in a spreadsheet. A shared machine, such as a furnace, serves all cells from one place.',
  },
};

export default function PlantTab() {
  const problem = useProblem();
  const view = useSetting(VIEW);
  const { Editor, help } = VIEWS[view];
  const panel = (
    <>
      {view !== 'matrix' && <UnitsSection />}
      <Section
        title="Cost of a cell"
        aside={<span className="text-xs text-muted">{costFormula(problem)}</span>}
      >
        <WeightFields />
      </Section>
      {view === 'matrix' && (
        <Section title="Matrix">
          <RowSetting />
          {plantNotices(problem.plant).map((notice) => (
            <Note key={notice}>{notice}</Note>
          ))}
          <More>
            <SwapButton />
            <Hint>For a matrix entered the wrong way round. Prices return to 1.</Hint>
          </More>
        </Section>
      )}
    </>
  );
  return (
    <Workspace
      panel={panel}
      views={<Segmented label="View" choices={CHOICES} value={view} onChange={VIEW.set} />}
    >
      <Editor key={useOpening(({ count }) => count)} />
      <p className="px-4 py-2 text-center text-sm text-balance text-muted presenting:hidden">{help}</p>
    </Workspace>
  );
}
