import { RotateCcw, Trash2 } from 'lucide-react';
import { useMemo } from 'react';
import { formatNumber } from '../../../core/format';
import { costLayout } from '../../../core/model/cost';
import { layoutFromIds } from '../../../core/model/layout';
import { formatMoney } from '../../../core/model/units';
import { describeWhatIf, problemOf } from '../../../core/whatif/posedProblem';
import type { Scenario } from '../../../io/document/plantDocument';
import { useAnswer } from '../../../state/answer';
import { useDocument } from '../../../state/document';
import { IconButton } from '../../../ui/Button';
import { TextField } from '../../../ui/Field';
import { Hint } from '../../../ui/Note';
import { nameFault, removeScenario, renameScenario, restoreScenario } from './actions';
import { scenarioStatus } from './status';

const STATUS_TEXT = { proven: 'proven optimal', unproven: 'best so far when pinned', own: 'made by hand' };

function ScenarioItem({ scenarios, index }: { scenarios: readonly Scenario[]; index: number }) {
  const scenario = scenarios[index]!;
  const { name, plant, weights, layout } = scenario;
  const best = useAnswer((answer) => answer.best);
  const status = useMemo(() => scenarioStatus(scenario, best), [scenario, best]);
  const problem = useMemo(() => problemOf(scenario), [scenario]);
  const { cost } = useMemo(() => costLayout(problem, layoutFromIds(plant, layout)), [problem, plant, layout]);
  const whatIf = describeWhatIf(problem);
  return (
    <li>
      <div className="grid grid-cols-[minmax(0,1fr)_auto_auto] items-start gap-0.5">
        <TextField
          label={`Name of scenario ${index + 1}`}
          hideLabel
          maxLength={60}
          value={name}
          faultOf={(text) => (text === '' ? 'A scenario needs a name.' : nameFault(scenarios, text, index))}
          onChange={(text, gesture) => renameScenario(index, text, gesture)}
          className="w-full"
        />
        <IconButton icon={RotateCcw} label={`Go back to ${name}`} onClick={() => restoreScenario(scenario)} />
        <IconButton icon={Trash2} label={`Remove ${name}`} onClick={() => removeScenario(index)} />
      </div>
      <Hint>
        {formatMoney(plant, cost)}, {STATUS_TEXT[status]} · α = {formatNumber(weights.alpha)}, β ={' '}
        {formatNumber(weights.beta)}
        {whatIf && ` · ${whatIf}`}
      </Hint>
    </li>
  );
}

export function ScenarioList() {
  const scenarios = useDocument((document) => document.scenarios);
  return (
    <ul aria-label="Pinned scenarios" className="flex flex-col gap-2">
      {scenarios.map((_, index) => (
        <ScenarioItem key={index} scenarios={scenarios} index={index} />
      ))}
    </ul>
  );
}
