import { sameCost } from '../../core/model/cost';
import { editMachine, setOperation, setPrice } from '../../core/model/edit';
import { exampleById } from '../../core/model/examples';
import { layoutToIds } from '../../core/model/layout';
import { splitToIds } from '../../core/splitting/splitPlant';
import { documentOfExample, type PlantDocument } from '../../io/document/plantDocument';
import type { Measure } from '../../io/document/step';
import type { Change, Scene } from './lesson';
import { MEASURES } from './measures';

function indexOf(lines: readonly { label: string }[], label: string): number {
  const index = lines.findIndex((line) => line.label === label);
  if (index < 0) throw new Error(`The step names “${label}”, which is not in its plant.`);
  return index;
}

export function changed(
  document: PlantDocument,
  { weights, prices = {}, shared = [], toggle = [], splits, families }: Change,
) {
  const machineAt = (label: string) => indexOf(document.plant.machines, label);
  const partAt = (label: string) => indexOf(document.plant.parts, label);
  const priced = Object.entries(prices).reduce(
    (before, [label, price]) => setPrice(before, machineAt(label), price),
    shared.reduce((before, label) => editMachine(before, machineAt(label), { shared: true }), document.plant),
  );
  const plant = toggle.reduce((before, spot) => {
    const [machine, part] = [machineAt(spot.machine), partAt(spot.part)];
    return setOperation(before, machine, part, !before.parts[part]!.needs.includes(machine));
  }, priced);
  return {
    ...document,
    plant,
    ...(weights && { weights: { ...document.weights, ...weights } }),
    ...(splits && {
      splits: splits.map(({ machine, parts }) =>
        splitToIds(plant, { machine: machineAt(machine), parts: parts.map(partAt) }),
      ),
    }),
    ...(families && {
      ownLayout: layoutToIds(
        plant,
        families.map((family) => family.map(partAt)),
      ),
    }),
  } satisfies PlantDocument;
}

export function documentFor(scene: Scene): PlantDocument {
  if (typeof scene.plant !== 'string') return changed(scene.plant, scene);
  const example = exampleById(scene.plant);
  return changed({ ...documentOfExample(example), name: scene.name ?? `${example.name} (lesson)` }, scene);
}

export const meetsGoal = (document: PlantDocument, goal: Partial<Record<Measure, number>>): boolean =>
  Object.entries(goal).every(([measure, wanted]) => {
    const value = MEASURES[measure as Measure](document);
    return value !== undefined && sameCost(value, wanted);
  });
