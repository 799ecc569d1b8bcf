import { useMemo } from 'react';
import { rankOrder } from '../../core/roc/rankOrder';
import { rocSteps } from '../../figures/matrix/rocSteps';
import { usePlant } from '../../state/document';
import { stepSetting } from '../../state/playback';
import { choiceSetting, useSetting } from '../../state/view';
import { Hint } from '../../ui/Note';
import { Section } from '../../ui/Section';
import { Segmented } from '../../ui/Segmented';
import { Story } from '../../widgets/Player';
import { Workspace } from '../../widgets/Workspace';

const FIRST = choiceSetting('reorder.first', ['machines', 'parts']);
const STEP = stepSetting('reorder.step');

export default function ReorderTab() {
  const plant = usePlant();
  const first = useSetting(FIRST);
  const steps = useMemo(() => rocSteps(plant, rankOrder(plant, first)), [plant, first]);
  const panel = (
    <Section title="Rank order clustering">
      <Hint>Read each row as a binary number and sort, then each column, until nothing moves.</Hint>
      <Segmented
        label="Sort first"
        choices={[
          { value: 'machines', label: 'Rows first' },
          { value: 'parts', label: 'Columns first' },
        ]}
        value={first}
        onChange={FIRST.set}
      />
    </Section>
  );
  return (
    <Workspace panel={panel}>
      <Story cursor={STEP} steps={steps} />
    </Workspace>
  );
}
