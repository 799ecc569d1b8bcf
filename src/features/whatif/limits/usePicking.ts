import { useMemo, useState } from 'react';
import type { Axis } from '../../../core/model/plant';
import type { GroupRuleKind } from '../../../core/model/rules';
import type { Target } from '../../../core/model/target';
import { withRule } from '../../../core/whatif/limitList';
import { editDocument, useDocument, usePlant } from '../../../state/document';

export const addRule = (kind: GroupRuleKind, ids: readonly number[]): void =>
  editDocument({ limits: withRule(useDocument.getState().limits, kind, ids) });

export const toggled = (ids: readonly number[], id: number): number[] =>
  ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];

/** The parts, or the machines, that have been pointed at for a rule. */
export function usePicking() {
  const plant = usePlant();
  const [held, setHeld] = useState<{ axis: Axis; ids: readonly number[] }>({ axis: 'parts', ids: [] });
  const { axis } = held;
  // Undo may have taken some away.
  const items = useMemo(
    () => held.ids.flatMap((id) => plant[held.axis].find((item) => item.id === id) ?? []),
    [plant, held],
  );
  const ids = useMemo(() => items.map(({ id }) => id), [items]);
  const target = useMemo(
    (): Target | undefined => (ids.length > 0 ? { [axis]: ids } : undefined),
    [axis, ids],
  );

  /** A square belongs to a part and a machine: it adds to those already picked, and otherwise picks the part. */
  function pick(pointed: Target) {
    const next = ids.length > 0 && pointed[axis] ? axis : pointed.parts ? 'parts' : 'machines';
    setHeld({ axis: next, ids: toggled(next === axis ? ids : [], pointed[next]![0]!) });
  }

  return { axis, items, ids, target, pick, clear: () => setHeld({ axis, ids: [] }) };
}

export type Picking = ReturnType<typeof usePicking>;
