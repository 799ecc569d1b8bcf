import { Ban, X } from 'lucide-react';
import { listLimits, withLimit, type LimitName } from '../../../core/whatif/limitList';
import { currentProblem, editDocument, useProblem } from '../../../state/document';
import { Button, IconButton } from '../../../ui/Button';
import { NumberField, OptionalNumberField } from '../../../ui/Field';
import { Section } from '../../../ui/Section';
import { MachineSelect } from '../dials/MachineSelect';
import { useMachine } from '../dials/dialValues';

const COUNT_RULE = { min: 1, max: 1e6, whole: true };
const OVERALL = [
  { kind: 'budget', label: 'Budget for duplicates', rule: { min: 0, max: 1e15 } },
  { kind: 'machinesPerCell', label: 'Most machines in a cell', rule: COUNT_RULE },
  { kind: 'partsPerCell', label: 'Most parts in a cell', rule: COUNT_RULE },
] as const;

export const setLimit = (name: LimitName, most: number | undefined, gesture?: object): void =>
  editDocument({ limits: withLimit(currentProblem(), name, most) }, gesture);

export function LimitFields() {
  const problem = useProblem();
  const { plant, limits = {} } = problem;
  const machine = useMachine();
  const listed = listLimits(problem);
  const isForbidden = limits.copies?.[plant.machines[machine]!.id] === 1;
  const liftAll = listed.length > 0 && (
    <Button look="quiet" className="-my-1.5 -mr-2 text-accent" onClick={() => editDocument({ limits: {} })}>
      Lift all
    </Button>
  );
  return (
    <Section title="Limits" aside={liftAll}>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <MachineSelect />
        <Button
          icon={Ban}
          aria-pressed={isForbidden}
          onClick={() => setLimit({ kind: 'copies', machine }, isForbidden ? undefined : 1)}
        >
          Forbid a second
        </Button>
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
    </Section>
  );
}
