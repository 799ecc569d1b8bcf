import { deepEqual } from '../../../core/deepEqual';
import { isProvenOptimal } from '../../../core/methods/proof';
import { layoutOf } from '../../../core/model/arrange';
import { layoutToIds } from '../../../core/model/layout';
import { dialsIn, isWhatIf } from '../../../core/whatif/posedProblem';
import type { Scenario } from '../../../io/document/plantDocument';
import { useAnswer } from '../../../state/answer';
import { currentProblem, editDocument, useDocument } from '../../../state/document';
import { notify } from '../../../state/messages';
import { LEFT, RIGHT } from '../settings';

export const MAX_SCENARIOS = 100;

export function freeName(scenarios: readonly Scenario[]): string {
  for (let number = scenarios.length + 1; ; number++)
    if (!scenarios.some(({ name }) => name === `Scenario ${number}`)) return `Scenario ${number}`;
}

export const nameFault = (scenarios: readonly Scenario[], name: string, index?: number): string | undefined =>
  scenarios.some((other, at) => at !== index && other.name === name)
    ? `Another scenario is already called ${name}.`
    : undefined;

/** The plant, dials and limits as they stand, with the answer's layout or the user's own. */
function presentState(name: string, whose: 'best' | 'own'): Scenario {
  const { plant, weights, limits, ownLayout, ...others } = useDocument.getState();
  const { best, report } = useAnswer.getState();
  const problem = currentProblem();
  const found: Pick<Scenario, 'layout' | 'standing'> =
    whose === 'own' && ownLayout
      ? { layout: ownLayout, standing: 'own' }
      : {
          layout: layoutToIds(best.problem.plant, layoutOf(best)),
          standing: best.problem === problem && isProvenOptimal(report) ? 'proven' : 'unproven',
        };
  return { name, plant, weights, limits, ...(isWhatIf(problem) && dialsIn(others)), ...found };
}

export const pin = (name: string, whose: 'best' | 'own'): void =>
  editDocument({ scenarios: [...useDocument.getState().scenarios, presentState(name, whose)] });

export function renameScenario(index: number, name: string, gesture: object): void {
  const { scenarios } = useDocument.getState();
  editDocument({ scenarios: scenarios.with(index, { ...scenarios[index]!, name }) }, gesture);
}

export function removeScenario(index: number): void {
  const { scenarios } = useDocument.getState();
  editDocument({ scenarios: scenarios.toSpliced(index, 1) });
  // The sides are held by their place in the list, which has shifted.
  for (const side of [LEFT, RIGHT]) {
    const place = Number.parseInt(side.get());
    if (place >= index) side.set(place === index ? '' : String(place - 1));
  }
  notify({ text: `Removed “${scenarios[index]!.name}”. Undo brings it back.` });
}

/** A plant that no scenario holds is pinned first, so that going back never loses what was typed since. */
export function restoreScenario(scenario: Scenario): void {
  const { name, plant, weights, limits, layout, standing } = scenario;
  const { plant: present, scenarios } = useDocument.getState();
  const isKept = scenarios.some((other) => deepEqual(other.plant, present));
  if (!isKept && scenarios.length >= MAX_SCENARIOS)
    return notify({
      text: 'Going back would replace your plant, and there is no room to pin it first. Remove a scenario.',
      isProblem: true,
    });
  const backup = isKept ? undefined : presentState(freeName(scenarios), 'best');
  editDocument({
    plant,
    weights,
    limits,
    ...dialsIn(scenario),
    ...(standing === 'own' && { ownLayout: layout }),
    ...(backup && { scenarios: [...scenarios, backup] }),
  });
  const wayBack = backup
    ? `The earlier ones are pinned as “${backup.name}”.`
    : 'Undo brings back the earlier ones.';
  notify({ text: `The plant, dials and limits are now those of “${name}”. ${wayBack}` });
}
