import { layoutOf } from '../../../core/model/arrange';
import { layoutToIds } from '../../../core/model/layout';
import type { Scenario } from '../../../io/document/plantDocument';
import { useAnswer } from '../../../state/answer';
import { editDocument, useDocument } from '../../../state/document';
import { notify } from '../../../state/messages';
import { LEFT, RIGHT } from '../settings';

export const MAX_SCENARIOS = 100;

export function freeName(scenarios: readonly Scenario[]): string {
  for (let number = scenarios.length + 1; ; number++)
    if (!scenarios.some(({ name }) => name === `Scenario ${number}`)) return `Scenario ${number}`;
}

export const nameFault = (
  scenarios: readonly Scenario[],
  name: string,
  index?: number,
): string | undefined =>
  scenarios.some((other, at) => at !== index && other.name === name)
    ? `Another scenario is already called ${name}.`
    : undefined;

/** Keeps the plant, weights and limits as they stand, with the answer's layout or the user's own. */
export function pin(name: string, whose: 'best' | 'own'): void {
  const { plant, weights, limits, ownLayout, scenarios } = useDocument.getState();
  const { best, report } = useAnswer.getState();
  const found: Pick<Scenario, 'layout' | 'standing'> =
    whose === 'own' && ownLayout
      ? { layout: ownLayout, standing: 'own' }
      : {
          layout: layoutToIds(best.problem.plant, layoutOf(best)),
          standing: report?.proven && !report.fit ? 'proven' : 'unproven',
        };
  editDocument({ scenarios: [...scenarios, { name, plant, weights, limits, ...found }] });
}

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

export function restoreScenario({ name, plant, weights, limits, layout, standing }: Scenario): void {
  editDocument({ plant, weights, limits, ...(standing === 'own' && { ownLayout: layout }) });
  notify({
    text: `The plant, weights and limits are now those of “${name}”. Undo brings back the earlier ones.`,
  });
}
