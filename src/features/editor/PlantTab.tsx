import { transpose } from '../../core/model/edit';
import { costFormula, plantNotices } from '../../core/model/explain';
import { MAX_MACHINES } from '../../core/model/plant';
import { editDocument, useProblem } from '../../state/document';
import { useOpening } from '../../state/opening';
import { Button } from '../../ui/Button';
import { Hint, Note } from '../../ui/Note';
import { More, Section } from '../../ui/Section';
import { RowSetting } from '../../widgets/RowChoice';
import { Term } from '../../widgets/Term';
import { Workspace } from '../../widgets/Workspace';
import { PlantGrid } from './PlantGrid';
import { WeightFields } from './WeightFields';

export default function PlantTab() {
  const problem = useProblem();
  const { plant, limits } = problem;
  const swap = () =>
    editDocument({
      plant: transpose(plant),
      limits: { ...limits, copies: undefined },
      ownLayout: null,
      ownGrouping: null,
      splits: [],
    });
  const panel = (
    <>
      <Section
        title="Cost of a cell"
        aside={<span className="text-xs text-muted">{costFormula(problem)}</span>}
      >
        <WeightFields />
      </Section>
      <Section title="Matrix">
        <RowSetting />
        {plantNotices(plant).map((notice) => (
          <Note key={notice}>{notice}</Note>
        ))}
        <More>
          <Button disabled={plant.parts.length > MAX_MACHINES} onClick={swap}>
            Swap machines and parts
          </Button>
          <Hint>For a matrix entered the wrong way round. Prices return to 1.</Hint>
        </More>
      </Section>
    </>
  );
  return (
    <Workspace panel={panel}>
      <PlantGrid key={useOpening(({ count }) => count)} />
      <p className="px-4 py-2 text-center text-sm text-balance text-muted presenting:hidden">
        Click or drag to paint <Term name="operation">operations</Term>, or type 1s and 0s. Click a name or
        price to change it; drag a name to move it. Cells from a spreadsheet paste at the cursor.
      </p>
    </Workspace>
  );
}
