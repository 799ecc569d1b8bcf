import { useEffect, useMemo, useRef, useState } from 'react';
import { capitalise, formatCount, named } from '../../../core/format';
import { NOUN } from '../../../core/model/edit';
import { GROUP_RULES, type GroupRuleKind } from '../../../core/model/rules';
import { usePlant } from '../../../state/document';
import { Button } from '../../../ui/Button';
import { Checkbox } from '../../../ui/Checkbox';
import { Dialog } from '../../../ui/Dialog';
import { INPUT_CLASS } from '../../../ui/Field';
import { Hint } from '../../../ui/Note';
import { Segmented } from '../../../ui/Segmented';
import { byLabel } from '../byLabel';
import { addRule, toggled } from './usePicking';

const KINDS = [
  { value: 'together', label: 'Parts together' },
  { value: 'apart', label: 'Parts apart' },
  { value: 'machinesApart', label: 'Machines apart' },
] as const;

const MEANINGS: Record<GroupRuleKind, string> = {
  together: 'share one cell',
  apart: 'never share a cell',
  machinesApart: 'never stand in one cell',
};

const MAX_LISTED = 200;

/** Sets a rule by name: for the keyboard, and for plants too large to find a part in the figure. */
export function RuleDialog({ onClose }: { onClose: () => void }) {
  const plant = usePlant();
  const [kind, setKind] = useState<GroupRuleKind>('together');
  const [chosen, setChosen] = useState({ parts: [] as number[], machines: [] as number[] });
  const [query, setQuery] = useState('');
  const search = useRef<HTMLInputElement>(null);
  // After the dialog has opened, which would put the focus on its Close button.
  useEffect(() => search.current?.focus(), []);
  const axis = GROUP_RULES[kind];
  const ids = chosen[axis];
  // A shared machine stands in no cell.
  const items = useMemo(
    () => (axis === 'parts' ? plant.parts : plant.machines.filter(({ shared }) => !shared)).toSorted(byLabel),
    [plant, axis],
  );
  const sought = query.trim().toLowerCase();
  const matches = items.filter(({ label }) => label.toLowerCase().includes(sought));
  const labels = ids.flatMap((id) => items.find((item) => item.id === id)?.label ?? []);
  const toggle = (id: number) => setChosen({ ...chosen, [axis]: toggled(ids, id) });
  const add = () => {
    addRule(kind, ids);
    onClose();
  };

  function takeMatch() {
    if (sought === '') return ids.length > 1 && add();
    const match = matches.find(({ label }) => label.toLowerCase() === sought) ?? matches[0];
    if (!match) return;
    if (!ids.includes(match.id)) toggle(match.id);
    setQuery('');
  }

  return (
    <Dialog title="Add a rule" size="medium" onClose={onClose}>
      <div className="flex flex-col gap-3">
        <Segmented
          label="Kind of rule"
          choices={KINDS}
          value={kind}
          onChange={(next) => {
            setKind(next);
            setQuery('');
          }}
        />
        <input
          ref={search}
          type="search"
          aria-label={`Find a ${NOUN[axis]}`}
          placeholder={`Find a ${NOUN[axis]}; Enter chooses it`}
          autoComplete="off"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
            event.preventDefault();
            takeMatch();
          }}
          className={`${INPUT_CLASS} w-full shrink-0`}
        />
        <div
          role="group"
          aria-label={capitalise(axis)}
          className="grid h-[min(16rem,35vh)] content-start gap-x-4 overflow-y-auto rounded-md border border-line p-2 wrap-anywhere sm:grid-cols-2"
        >
          {matches.slice(0, MAX_LISTED).map(({ id, label }) => (
            <Checkbox key={id} checked={ids.includes(id)} onChange={() => toggle(id)}>
              {label}
            </Checkbox>
          ))}
          {matches.length === 0 && <Hint>No {NOUN[axis]} has that in its name.</Hint>}
          {matches.length > MAX_LISTED && (
            <Hint>Type a name to find the other {formatCount(matches.length - MAX_LISTED)}.</Hint>
          )}
        </div>
        <div className="flex items-center justify-between gap-3">
          <p role="status" className="min-w-0 text-sm wrap-anywhere">
            {labels.length > 1
              ? `${capitalise(named(NOUN[axis], labels))} ${MEANINGS[kind]}.`
              : labels.length === 1
                ? `${capitalise(named(NOUN[axis], labels))}: now choose another.`
                : `Choose two or more ${axis}.`}
          </p>
          <Button look="primary" disabled={ids.length < 2} onClick={add}>
            Add the rule
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
