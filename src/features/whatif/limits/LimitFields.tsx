import { Ban, Plus, X } from 'lucide-react';
import { useState } from 'react';
import { capacityOf } from '../../../core/model/capacity';
import { listLimits, withLimit, type LimitName } from '../../../core/whatif/limitList';
import { currentProblem, editDocument, useProblem } from '../../../state/document';
import { Button, IconButton } from '../../../ui/Button';
import { NumberField, OptionalNumberField } from '../../../ui/Field';
import { Hint } from '../../../ui/Note';
import { Section } from '../../../ui/Section';
import { MachineSelect } from '../dials/MachineSelect';
import { useMachine } from '../dials/dialValues';
import { RuleDialog } from './RuleDialog';

const COUNT_RULE = { min: 1, max: 1e6, whole: true };
const OVERALL = [
  { kind: 'budget', label: 'Budget for duplicates', rule: { min: 0, max: 1e15 } },
  { kind: 'machinesPerCell', label: 'Most machines in a cell', rule: COUNT_RULE },
  { kind: 'partsPerCell', label: 'Most parts in a cell', rule: COUNT_RULE },
  { kind: 'fewestParts', label: 'Fewest parts in a cell', rule: COUNT_RULE },
  { kind: 'mostCells', label: 'Most cells', rule: COUNT_RULE },
] as const;

export const setLimit = (name: LimitName, most: number | undefined, gesture?: object): void =>
  editDocument({ limits: withLimit(currentProblem(), name, most) }, gesture);

/** Allows no duplicate of a machine: only the copies that are owned, or that one shop needs. */
export function ForbidButton({ machine, onClick }: { machine: number; onClick?: () => void }) {
  const { plant, limits = {} } = useProblem();
  const most = Math.max(1, capacityOf(plant).baseline[machine]!);
  const isForbidden = limits.copies?.[plant.machines[machine]!.id] === most;
  return (
    <Button
      icon={Ban}
      aria-pressed={isForbidden}
      onClick={() => {
        setLimit({ kind: 'copies', machine }, isForbidden ? undefined : most);
        onClick?.();
      }}
    >
      {most === 1 ? 'Forbid a second' : `Forbid more than ${most}`}
    </Button>
  );
}

function AddRule() {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <div className="flex items-center justify-between gap-2">
      <Hint>Click parts in the figure to keep them together or apart.</Hint>
      <Button icon={Plus} onClick={() => setIsOpen(true)}>
        Add a rule
      </Button>
      {isOpen && <RuleDialog onClose={() => setIsOpen(false)} />}
    </div>
  );
}

export function LimitFields() {
  const problem = useProblem();
  const { plant, limits = {} } = problem;
  const machine = useMachine();
  const listed = listLimits(problem);
  const liftAll = listed.length > 0 && (
    <Button look="quiet" className="-my-1.5 -mr-2 text-accent" onClick={() => editDocument({ limits: {} })}>
      Lift all
    </Button>
  );
  return (
    <Section title="Limits" aside={liftAll}>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <MachineSelect />
        <ForbidButton machine={machine} />
      </div>
      {listed.map((limit) => {
        if (limit.kind !== 'copies') return null;
        const { id, label } = plant.machines[limit.machine]!;
        return (
          <NumberField
            key={id}
            label={`Most copies of machine ${label}`}
            rule={COUNT_RULE}
            value={limit.most}
            onChange={(most, gesture) => setLimit(limit, most, gesture)}
            className="w-16!"
            unit={
              <IconButton
                icon={X}
                label={`Lift the limit on machine ${label}`}
                onClick={() => setLimit(limit, undefined)}
              />
            }
          />
        );
      })}
      {OVERALL.map(({ kind, label, rule }) => (
        <OptionalNumberField
          key={kind}
          label={label}
          rule={rule}
          placeholder="no limit"
          value={limits[kind]}
          onChange={(most, gesture) => setLimit({ kind }, most, gesture)}
          className="w-26!"
        />
      ))}
      <AddRule />
    </Section>
  );
}
