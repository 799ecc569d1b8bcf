import { usePlant } from '../../../state/document';
import { Select } from '../../../ui/Select';
import { MACHINE } from '../settings';
import { useMachine } from './dialValues';

export function MachineSelect({ onChange }: { onChange?: () => void }) {
  const { machines } = usePlant();
  return (
    <Select
      label="Machine"
      choices={machines.map(({ id, label }) => ({ value: id, label }))}
      value={machines[useMachine()]!.id}
      onChange={(id) => {
        MACHINE.set(id);
        onChange?.();
      }}
    />
  );
}
