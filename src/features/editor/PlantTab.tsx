import { transpose } from '../../core/model/edit';
import { costFormula, plantNotices } from '../../core/model/explain';
import { MOST_MACHINES } from '../../core/model/plant';
import { editDocument, useProblem } from '../../state/document';
import { useOpening } from '../../state/opening';
import { ROW_AXIS, useSetting } from '../../state/view';
import { Button } from '../../ui/Button';
import { Hint, Note } from '../../ui/Note';
import { More, Section } from '../../ui/Section';
import { Segmented } from '../../ui/Segmented';
import { Term } from '../../ui/Term';
import { Workspace } from '../../widgets/Workspace';
import { PlantGrid } from './PlantGrid';
import { WeightFields } from './WeightFields';

const ROW_CHOICES = [
  { value: 'machines', label: 'Machines' },
  { value: 'parts', label: 'Parts' },
] as const;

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
        <Hint>
          Click or drag to paint <Term name="operation">operations</Term>, or type 1s and 0s. Click a name or
          price to change it; drag a name to move it.
        </Hint>
        <div className="flex items-center justify-between gap-2 text-sm">
          <span aria-hidden>Rows are</span>
          <Segmented
            label="Rows are"
            choices={ROW_CHOICES}
            value={useSetting(ROW_AXIS)}
            onChange={ROW_AXIS.set}
          />
        </div>
        {plantNotices(plant).map((notice) => (
          <Note key={notice}>{notice}</Note>
        ))}
        <More>
          <Button disabled={plant.parts.length > MOST_MACHINES} onClick={swap}>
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
    </Workspace>
  );
}
