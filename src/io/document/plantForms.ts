import { sameOrder } from '../../core/arrays';
import { NOUN } from '../../core/model/edit';
import { renumberMachines, sortNeeds, withSteps, type Plant } from '../../core/model/plant';
import { plantSchema } from '../../core/model/schema';
import { damaged, validate, type Source } from './faults';
import { packedPlantSchema, packPlant, unpackPlant } from './packedPlant';

/** Files list a plant in full, for people and scripts, and name machines by id. Links and storage pack it. */
export type PlantForm = 'listed' | 'packed';

const listPlant = ({ machines, parts, ...attributes }: Plant): Plant => ({
  ...attributes,
  machines: machines.map(({ id, ...fields }) => ({ id, ...fields })),
  parts: parts.map(({ id, ...fields }) =>
    renumberMachines({ id, ...fields }, (machine) => machines[machine]!.id),
  ),
});

export const writePlant = (plant: Plant, form: PlantForm) =>
  form === 'listed' ? listPlant(plant) : packPlant(plant);

function fromListed(plant: Plant): Plant {
  const indexOf = new Map(plant.machines.map(({ id }, index) => [id, index]));
  const parts = plant.parts.map((part) =>
    sortNeeds(renumberMachines(part, (id) => indexOf.get(id) ?? Infinity)),
  );
  return { ...plant, parts };
}

function plantFault(plant: Plant): string | undefined {
  for (const axis of ['machines', 'parts'] as const) {
    if (plant[axis].length === 0) return `a plant needs at least one ${NOUN[axis]}`;
    for (const field of ['id', 'label'] as const) {
      const seen = new Set();
      const twin = plant[axis].find((item) => seen.size === seen.add(item[field]).size);
      if (twin) return `two ${axis} have the ${field} ${twin[field]}`;
    }
  }
  const astray = plant.parts.find(({ needs }) => (needs.at(-1) ?? 0) >= plant.machines.length);
  if (astray) return `part ${astray.label} needs a machine that is not in the plant`;
  const torn = plant.parts.find(
    (part) => part.steps && !sameOrder(withSteps(part, part.steps).needs, part.needs),
  );
  return torn && `the steps of part ${torn.label} do not visit just the machines that it needs`;
}

export function readPlant(value: unknown, form: PlantForm, source: Source, path: readonly PropertyKey[]) {
  const plant =
    form === 'listed'
      ? fromListed(validate(plantSchema, value, source, path))
      : validate(plantSchema, unpackPlant(validate(packedPlantSchema, value, source, path)), source, path);
  const fault = plantFault(plant);
  if (fault) throw damaged(source, fault);
  return plant;
}
