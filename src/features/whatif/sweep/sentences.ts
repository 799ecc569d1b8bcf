import { formatMoney } from '../../../core/model/units';
import {
  describeFirstDuplicate,
  describeStay,
  firstDuplicate,
  tradeOff,
} from '../../../core/whatif/readSweep';
import { ignoresBudget } from '../../../core/whatif/sweep';
import type { SweepChart } from '../../../figures/whatif/sweptLayouts';

export function sweepSentence({
  problem,
  dial,
  layouts,
  value,
  present,
  holdsAnswer,
  selected,
}: SweepChart): string {
  const band = layouts[selected]!;
  const subject = ignoresBudget(problem, dial)
    ? `Without the budget, ${band.name.toLowerCase()}`
    : selected === present && holdsAnswer
      ? undefined
      : band.name;
  const stay = describeStay(problem, dial, band, subject);
  const first = firstDuplicate(problem, layouts, value);
  const pointsToFirst = first && (selected === present || first.band === band);
  return pointsToFirst ? `${stay} ${describeFirstDuplicate(problem, dial, first)}` : stay;
}

/** Sets the picked layout against the one that spends least. */
export function investmentSentence({ problem, layouts, selected }: SweepChart): string {
  const [band, baseline] = [layouts[selected]!, layouts.at(-1)!];
  const [own, least] = [tradeOff(problem, band.layout), tradeOff(problem, baseline.layout)];
  const spends = `${band.name} spends ${own.investment > 0 ? formatMoney(problem.plant, own.investment) : 'nothing'} on duplicates`;
  if (band === baseline)
    return `${spends}, and its size cost is ${formatMoney(problem.plant, own.sizeCost)}. ${
      layouts.length > 1
        ? 'Pick another point to see what spending more buys.'
        : band.status === 'proven'
          ? 'No level of prices changes that.'
          : 'No level of prices has changed that so far.'
    }`;
  const gain = baseline.now.cost - band.now.cost;
  return (
    `${spends} and cuts the size cost from ${formatMoney(problem.plant, least.sizeCost)} to ${formatMoney(problem.plant, own.sizeCost)}: ` +
    `at the present prices, ${formatMoney(problem.plant, Math.abs(gain))} ${gain < 0 ? 'dearer' : 'cheaper'} than ` +
    `${least.investment > 0 ? baseline.name.toLowerCase() : 'buying nothing'}.`
  );
}
