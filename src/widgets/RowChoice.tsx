import type { Axis } from '../core/roc/rankOrder';
import { setRowAxis, useRowAxis } from '../state/orientation';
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
export const RowSetting = () => <RowChoice value={useRowAxis()} onChange={setRowAxis} />;
