import type { Axis } from '../../../core/model/plant';
import { Segmented } from '../../../ui/Segmented';

const CHOICES = [
  { value: 'machines', label: 'Machines' },
  { value: 'parts', label: 'Parts' },
] as const;

export const RowsChoice = ({ value, onChange }: { value: Axis; onChange: (axis: Axis) => void }) => (
  <div className="flex items-center gap-2 text-sm">
    <span aria-hidden>Rows are</span>
    <Segmented label="Rows are" choices={CHOICES} value={value} onChange={onChange} />
  </div>
);
