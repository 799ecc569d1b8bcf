import type { Axis } from '../core/roc/rankOrder';
import { ROW_AXIS, useSetting } from '../state/view';
import { Segmented } from '../ui/Segmented';

const CHOICES = [
  { value: 'machines', label: 'Machines' },
  { value: 'parts', label: 'Parts' },
] as const;

export function RowChoice({ value, onChange }: { value: Axis; onChange: (value: Axis) => void }) {
  return (
    <div className="flex items-center justify-between gap-2 text-sm">
      <span aria-hidden>Rows are</span>
      <Segmented label="Rows are" choices={CHOICES} value={value} onChange={onChange} />
    </div>
  );
}

/** Turns the matrix of the open plant. */
export const RowSetting = () => <RowChoice value={useSetting(ROW_AXIS)} onChange={ROW_AXIS.set} />;
