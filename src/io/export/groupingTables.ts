import { keptInOrder, tidy } from '../../core/format';
import { membershipOf, nameOfCell, type Grouping } from '../../core/grouping/grouping';
import { exceptionalOperations, measureGrouping } from '../../core/grouping/measures';
import { labelsOf, type Plant } from '../../core/model/plant';
import { listRows, type Table } from './table';

export function groupingCellsTable(plant: Plant, grouping: Grouping): Table {
  const cellOf = membershipOf(grouping);
  const trips = grouping.map((): string[] => []);
  for (const { machine, part } of exceptionalOperations(plant, grouping))
    trips[cellOf.parts[part]!]!.push(
      `${keptInOrder(plant.parts[part]!.label)} → ${plant.machines[machine]!.label}`,
    );
  return {
    rows: [
      ['Cell', 'Parts', 'Machines', 'Exceptional operations (part → machine)'],
      ...grouping.flatMap(({ parts, machines }, cell) =>
        listRows(
          nameOfCell(grouping, cell),
          labelsOf(plant.parts, parts),
          labelsOf(plant.machines, machines),
          trips[cell]!,
        ),
      ),
    ],
  };
}

export function groupingMeasuresTable(plant: Plant, grouping: Grouping, madeBy: string): Table {
  const measures = measureGrouping(plant, grouping);
  return {
    rows: [
      ['Measure', 'Formula', 'Value'],
      ['Grouping', null, madeBy],
      ['Grouping efficacy', '(e − E) / (e + V)', tidy(measures.efficacy)],
      ['Machine utilisation', '(e − E) / B', tidy(measures.utilisation)],
      ['Grouping efficiency', '½ (e − E) / B + ½ (1 − E / (N − B))', tidy(measures.efficiency)],
      ['Operations', 'e', measures.operations],
      ['Exceptional operations', 'E', measures.exceptional],
      ['Voids', 'V', measures.voids],
      ['Area of the cells', 'B = e − E + V', measures.blockArea],
      ['Area of the matrix', 'N = machines × parts', measures.matrixArea],
    ],
  };
}
