import { Minus, Plus } from 'lucide-react';
import { useMemo } from 'react';
import { range } from '../../core/arrays';
import { capitalise } from '../../core/format';
import { addBoundary, canSplit, dropBoundary } from '../../core/grouping/boundaries';
import { reassign } from '../../core/grouping/editGrouping';
import { membershipOf, nameOfCell, type Grouping } from '../../core/grouping/grouping';
import type { Plant } from '../../core/model/plant';
import { nameOf } from '../../figures/ordering/lineScene';
import { Button } from '../../ui/Button';
import { Hint } from '../../ui/Note';
import { Section } from '../../ui/Section';
import { Select } from '../../ui/Select';
import type { Member } from './gestures';
import { keepGrouping } from './useReordering';

interface EditPanelProps {
  plant: Plant;
  grouping: Grouping;
  member?: Member;
  onChoose: (member: Member) => void;
}

/** Everything that a drag can do, for the keyboard and for single taps. */
export function EditPanel({ plant, grouping, member, onChoose }: EditPanelProps) {
  const members = useMemo(
    () =>
      (['machines', 'parts'] as const)
        .flatMap((axis) => plant[axis].map(({ id }, item) => ({ axis, id, item })))
        .map((line, value) => ({ ...line, value, label: capitalise(nameOf(plant, line.axis, line.item)) })),
    [plant],
  );
  const { axis, item, value } =
    members.find((line) => line.axis === member?.axis && line.id === member.id) ?? members[0]!;
  const home = membershipOf(grouping)[axis][item]!;
  const isAlone = grouping[home]!.machines.length + grouping[home]!.parts.length === 1;
  const cells = range(grouping.length + (isAlone ? 0 : 1)).map((cell) => ({
    value: cell,
    label: cell < grouping.length ? nameOfCell(grouping, cell) : 'A new cell',
  }));
  // They stay enabled, as a disabled button would drop the keyboard's focus.
  const resize = (icon: typeof Plus, label: string, isPossible: boolean, change: typeof addBoundary) => (
    <Button
      icon={icon}
      aria-disabled={!isPossible}
      className="grow aria-disabled:opacity-40"
      onClick={() => isPossible && keepGrouping(plant, change(plant, grouping))}
    >
      {label}
    </Button>
  );
  return (
    <Section title="Change the cells">
      <Hint>Drag a boundary, or a machine’s or part’s name.</Hint>
      <div className="grid grid-cols-[minmax(0,1fr)_auto_auto] items-center gap-2 text-sm">
        <Select
          hideLabel
          label="Machine or part"
          choices={members}
          value={value}
          onChange={(chosen) => onChoose(members[chosen]!)}
        />
        <span aria-hidden>is in</span>
        <Select
          hideLabel
          label="Its cell"
          choices={cells}
          value={home}
          onChange={(cell) => keepGrouping(plant, reassign(grouping, axis, item, cell))}
        />
      </div>
      <div className="flex gap-2">
        {resize(Plus, 'One cell more', canSplit(grouping), addBoundary)}
        {resize(Minus, 'One cell fewer', grouping.length > 1, dropBoundary)}
      </div>
    </Section>
  );
}
