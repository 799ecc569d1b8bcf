import { useMemo } from 'react';
import { plural } from '../../core/format';
import type { NumberRule } from '../../core/numberRule';
import { firstParts } from '../../core/partitions/firstParts';
import { useBareProblem } from '../../state/bareProblem';
import { useSetting, type Setting } from '../../state/view';

/** As many of the plant's first parts as the setting asks for, with words for them and the rule for its slider. */
export function useFirstParts(setting: Setting<number>, rule: NumberRule) {
  const whole = useBareProblem();
  const available = whole.plant.parts.length;
  const count = Math.min(useSetting(setting), available);
  return {
    problem: useMemo(() => firstParts(whole, count), [whole, count]),
    words:
      count === available
        ? `this plant’s ${plural(count, 'part')}`
        : count === 1
          ? 'the first part'
          : `the first ${count} parts`,
    rule: { ...rule, max: Math.min(rule.max, available) },
  };
}
