import { useMemo } from 'react';
import { formatNumber, tidy } from '../../../core/format';
import { AMOUNT_RULE } from '../../../core/model/plant';
import { perPeriod } from '../../../core/model/units';
import { DEMAND_FACTOR_RULE, demandOf, withTrialDemand } from '../../../core/whatif/demandDials';
import { readDemandDial, type DemandDial } from '../../../core/whatif/nextMachines';
import { DEMAND_STEPS, partDemandSteps } from '../../../core/whatif/sliderSteps';
import { currentProblem, editDocument, usePlant, useProblem } from '../../../state/document';
import { Select } from '../../../ui/Select';
import { byLabel } from '../byLabel';
import { SteppedDial } from '../dials/DialControl';
import { PART, UNCHOSEN } from '../settings';

export function PartSelect({ dial }: { dial: DemandDial }) {
  const { parts } = usePlant();
  const choices = useMemo(
    () => [
      { value: UNCHOSEN, label: 'All parts' },
      ...parts.toSorted(byLabel).map(({ id, label }) => ({ value: id, label })),
    ],
    [parts],
  );
  const value = dial.kind === 'allDemand' ? UNCHOSEN : parts[dial.part]!.id;
  return <Select label="Demand for" choices={choices} value={value} onChange={PART.set} />;
}

export function DemandDialControl({ dial }: { dial: DemandDial }) {
  const problem = useProblem();
  const typed = usePlant();
  const value = readDemandDial(problem, dial);
  if (dial.kind === 'allDemand')
    return (
      <SteppedDial
        label="Factor on all demand"
        rule={DEMAND_FACTOR_RULE}
        steps={DEMAND_STEPS}
        value={value}
        valueText={`×${formatNumber(value)}`}
        onChange={(demandFactor, gesture) => editDocument({ demandFactor }, gesture)}
      />
    );
  const part = typed.parts[dial.part]!;
  const untried = tidy(demandOf(part) * readDemandDial(problem, { kind: 'allDemand' }));
  return (
    <SteppedDial
      key={part.id}
      label={`Units of ${part.label} ${perPeriod(typed)}`}
      rule={AMOUNT_RULE}
      steps={partDemandSteps(untried)}
      value={value}
      valueText={formatNumber(value)}
      onChange={(demand, gesture) =>
        editDocument({ trialDemands: withTrialDemand(currentProblem(), dial.part, demand) }, gesture)
      }
    />
  );
}
