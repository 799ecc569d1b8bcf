import { costLayout, isCheaper } from '../../../core/model/cost';
import { layoutFromIds } from '../../../core/model/layout';
import type { Arrangement } from '../../../core/model/arrange';
import { brokenLimits } from '../../../core/model/limits';
import { describeAssumptions } from '../../../core/whatif/differences';
import { problemOf } from '../../../core/whatif/posedProblem';
import type { Scenario } from '../../../io/document/plantDocument';

/** A stored proof stands unless the best layout of the same problem is cheaper. */
export function scenarioStatus(scenario: Scenario, best: Arrangement): Scenario['standing'] {
  if (scenario.standing !== 'proven') return scenario.standing;
  const problem = problemOf(scenario);
  const isRefuted =
    isCheaper(best.cost, costLayout(problem, layoutFromIds(problem.plant, scenario.layout)).cost) &&
    brokenLimits(best.problem, best).length === 0 &&
    describeAssumptions(problem, best.problem).length === 0;
  return isRefuted ? 'unproven' : 'proven';
}
