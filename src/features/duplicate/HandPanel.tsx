import { Scissors } from 'lucide-react';
import { useMemo } from 'react';
import { listOf } from '../../core/format';
import { labelsOf, usersOfMachines } from '../../core/model/plant';
import { formatMoney } from '../../core/model/units';
import { partsOn } from '../../core/splitting/splitPlant';
import { machineLine } from '../../figures/ordering/lineScene';
import { changeText, costAgainst, explainCut } from '../../figures/splitting/sentences';
import { Button } from '../../ui/Button';
import { DataTable } from '../../ui/DataTable';
import { Hint } from '../../ui/Note';
import { Section } from '../../ui/Section';
import { Select } from '../../ui/Select';
import { Explain } from '../../ui/Tip';
import { LimitsNote } from './LimitsNote';
import type { HandSplitting } from './useHandSplits';

const NO_ROW = -1;

function NewSplit({ story: { pending }, state, choose, toggle, confirm }: HandSplitting) {
  const { plant, order } = state;
  const users = useMemo(() => usersOfMachines(plant), [plant]);
  const rows = order.machines.filter((row) => users[row]!.length > 1 || row === pending?.row);
  const choices = rows.map((row) => ({ value: row, label: plant.machines[row]!.label }));
  return (
    <Section title="Split a machine">
      <Hint>
        {rows.length > 0
          ? `Pick operations in one ${machineLine(plant)} of the matrix, or choose here.`
          : 'Add operations in the Plant tab first.'}
      </Hint>
      <Select
        label="Machine"
        choices={[{ value: NO_ROW, label: 'Choose…' }, ...choices]}
        value={pending?.row ?? NO_ROW}
        onChange={(row) => choose(row === NO_ROW ? undefined : row)}
      />
      {pending && (
        <fieldset className="min-w-0 text-sm">
          <legend>Parts that go to the copy</legend>
          <div className="-mx-1 flex max-h-32 flex-wrap gap-1 overflow-y-auto p-1">
            {partsOn(state, pending.row).map((part) => (
              <Button
                key={part}
                aria-pressed={pending.parts.includes(part)}
                className="max-w-full min-w-8 wrap-anywhere aria-pressed:rounded-2xl aria-pressed:border-accent aria-pressed:font-semibold"
                onClick={() => toggle(pending.row, part)}
              >
                {plant.parts[part]!.label}
              </Button>
            ))}
          </div>
        </fieldset>
      )}
      <div className="flex flex-wrap items-center justify-between gap-2 text-sm">
        {/* Not disabled, which would drop the keyboard's focus once the split is made. */}
        <Button
          look="primary"
          icon={Scissors}
          aria-disabled={!pending?.outcome}
          className="aria-disabled:cursor-default aria-disabled:opacity-40"
          onClick={confirm}
        >
          Make the split
        </Button>
        {pending?.outcome && (
          <Explain tip={explainCut(state, pending.row, pending.outcome.cost)}>
            Cost {costAgainst(state.plant, state.cost, pending.outcome.cost)}
          </Explain>
        )}
      </div>
      <LimitsNote />
    </Section>
  );
}

function MadeSplits({ story: { start, divisions }, keepFirst }: HandSplitting) {
  const rows = divisions.map(({ split, row, copy, before, after }) => [
    `${after.plant.machines[copy]!.label} takes ${listOf(labelsOf(after.plant.parts, split.parts), 4)}`,
    <Explain tip={explainCut(before, row, after.cost)}>{formatMoney(after.plant, after.cost)}</Explain>,
    changeText(before.plant, before.cost, after.cost),
  ]);
  return (
    <Section title="Your splits">
      <DataTable
        label="Your splits"
        columns={['', 'Cost', 'Change']}
        rows={[['Before splitting', formatMoney(start.plant, start.cost), ''], ...rows]}
        className="-mx-2"
      />
      <div className="flex flex-wrap gap-2">
        <Button onClick={() => keepFirst(divisions.length - 1)}>Take back the last</Button>
        <Button onClick={() => keepFirst(0)}>Start again</Button>
      </div>
    </Section>
  );
}

export const HandPanel = (hand: HandSplitting) => (
  <>
    <NewSplit {...hand} />
    {hand.story.divisions.length > 0 && <MadeSplits {...hand} />}
  </>
);
