import { useEffect } from 'react';
import { capitalise, listOf } from '../../../core/format';
import { NOUN } from '../../../core/model/edit';
import type { GroupRuleKind } from '../../../core/model/rules';
import { usePlant } from '../../../state/document';
import { Button } from '../../../ui/Button';
import { isKeyFree } from '../../../ui/keys';
import { MACHINE } from '../settings';
import { ForbidButton } from './LimitFields';
import { addRule, type Picking } from './usePicking';

const MAX_NAMED = 4;

/** What can be done with the parts or machines that are picked in the figure. It lies over the sentence. */
export function PickBar({ picking: { axis, items, ids, clear } }: { picking: Picking }) {
  const { machines } = usePlant();
  useEffect(() => {
    const dismiss = (event: KeyboardEvent) => {
      if (event.key !== 'Escape' || !isKeyFree(event)) return;
      event.preventDefault();
      clear();
    };
    addEventListener('keydown', dismiss, { capture: true });
    return () => removeEventListener('keydown', dismiss, { capture: true });
  });
  const isAlone = ids.length === 1;
  const labels = items.map(({ label }) => label);
  const keep = (kind: GroupRuleKind, text: string) => (
    <Button
      look={isAlone ? 'plain' : 'primary'}
      disabled={isAlone}
      onClick={() => {
        addRule(kind, ids);
        clear();
      }}
    >
      {text}
    </Button>
  );
  return (
    <div
      role="group"
      aria-label="New rule"
      className="absolute inset-x-0 bottom-0 flex min-h-full flex-wrap items-center justify-center gap-x-2 gap-y-1 border-t border-line bg-accent-tint px-4 py-1.5"
    >
      <p role="status" className="mr-2 min-w-0 wrap-anywhere">
        <span className="font-semibold">
          {capitalise(isAlone ? NOUN[axis] : axis)} {listOf(labels, MAX_NAMED)}
        </span>
        {isAlone && `: now pick another ${NOUN[axis]}.`}
      </p>
      {axis === 'parts' && keep('together', 'Keep together')}
      {keep(axis === 'parts' ? 'apart' : 'machinesApart', 'Keep apart')}
      {axis === 'machines' && isAlone && (
        <ForbidButton
          machine={machines.findIndex(({ id }) => id === ids[0])}
          onClick={() => {
            MACHINE.set(ids[0]!);
            clear();
          }}
        />
      )}
      <Button look="quiet" onClick={clear}>
        Cancel
      </Button>
    </div>
  );
}
