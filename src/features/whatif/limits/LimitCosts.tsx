import { capitalise } from '../../../core/format';
import { idsOf, type Plant } from '../../../core/model/plant';
import { GROUP_RULES, groupRulesOf } from '../../../core/model/rules';
import type { Target } from '../../../core/model/target';
import { findContradiction } from '../../../core/whatif/culprits';
import {
  describeLimit,
  limitKey,
  listLimits,
  quoteLimit,
  withoutLimit,
  type Limit,
} from '../../../core/whatif/limitList';
import { describeLimitCost, type LimitsWeighed } from '../../../core/whatif/weighLimits';
import { ruleTag } from '../../../figures/whatif/ruleMarks';
import { useAnswer } from '../../../state/answer';
import { editDocument, useProblem } from '../../../state/document';
import { pointAt } from '../../../state/pointing';
import { Button } from '../../../ui/Button';
import { Hint } from '../../../ui/Note';
import { Section } from '../../../ui/Section';

function targetOf(plant: Plant, limit: Limit): Target | undefined {
  if (limit.kind === 'copies') return { machines: idsOf(plant.machines, [limit.machine]) };
  if (!('members' in limit)) return undefined;
  const axis = GROUP_RULES[limit.kind];
  return { [axis]: idsOf(plant[axis], limit.members) };
}

interface LimitCostsProps {
  /** Of the present problem. */
  weighed: LimitsWeighed | undefined;
  isWeighing: boolean;
}

/** Every limit and rule, with what lifting it alone would bring. */
export function LimitCosts({ weighed, isWeighing }: LimitCostsProps) {
  const problem = useProblem();
  const report = useAnswer((answer) => answer.report);
  const { plant } = problem;
  const [limits, rules] = [listLimits(problem), groupRulesOf(problem)];
  if (limits.length === 0) return null;
  const blamed = new Set((findContradiction(problem)?.limits ?? weighed?.clash ?? []).map(limitKey));

  function costOf(limit: Limit): string {
    // Where the best layout without limits keeps them all, none is weighed alone.
    const lifted = weighed?.areFree
      ? weighed.free
      : weighed?.lifted.find((other) => limitKey(other.limit) === limitKey(limit));
    if (lifted && report) return describeLimitCost(report, lifted, plant);
    return isWeighing ? 'Working out its cost…' : 'Its cost was not worked out';
  }

  return (
    <Section title="If one limit gave way">
      <ul className="flex flex-col gap-1.5" onPointerLeave={() => pointAt(undefined)}>
        {limits.map((limit) => {
          const number = 'members' in limit && /\d+/.exec(ruleTag(rules, limit))?.[0];
          return (
            <li
              key={limitKey(limit)}
              className="flex items-center justify-between gap-2 text-sm"
              onPointerEnter={() => pointAt(targetOf(plant, limit))}
            >
              <div className="min-w-0 wrap-anywhere">
                {capitalise(describeLimit(plant, limit))}
                {number && <span className="text-muted"> ({number})</span>}
                {blamed.has(limitKey(limit)) && <span className="font-semibold text-bad"> · to blame</span>}
                <Hint>{costOf(limit)}</Hint>
              </div>
              <Button
                aria-label={`Lift ${quoteLimit(plant, limit)}`}
                onClick={() => {
                  pointAt(undefined);
                  editDocument({ limits: withoutLimit(problem, limit) });
                }}
              >
                Lift
              </Button>
            </li>
          );
        })}
      </ul>
    </Section>
  );
}
