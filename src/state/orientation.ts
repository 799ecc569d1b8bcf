import { rowAxisOf, withRowAxis, type Axis } from '../core/model/plant';
import type { PlantDocument } from '../io/document/plantDocument';
import { editDocument, useDocument } from './document';
import { choiceSetting } from './view';

/** Format version 1 kept the orientation among the settings. It turns a plant as it opens, until the user chooses. */
const ROWS_SETTING = choiceSetting('plant.rows', ['machines', 'parts']);

/** Pinned plants turn too, so that they can be compared. */
function turned({ plant, scenarios }: PlantDocument, rowAxis: Axis): Partial<PlantDocument> {
  if (rowAxisOf(plant) === rowAxis) return {};
  const own = withRowAxis(plant, rowAxis);
  return {
    plant: own,
    scenarios: scenarios.map((scenario) => ({
      ...scenario,
      plant: scenario.plant === plant ? own : withRowAxis(scenario.plant, rowAxis),
    })),
  };
}

export const useRowAxis = (): Axis => useDocument(({ plant }) => rowAxisOf(plant));

export function setRowAxis(rowAxis: Axis): void {
  ROWS_SETTING.set('machines');
  editDocument(turned(useDocument.getState(), rowAxis));
}

export function applyRowsSetting(): void {
  if (ROWS_SETTING.get() === 'parts') editDocument(turned(useDocument.getState(), 'parts'));
}
