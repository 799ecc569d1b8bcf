import { sum } from '../../core/arrays';
import { capacityOf } from '../../core/model/capacity';
import type { Plant } from '../../core/model/plant';
import { hasMachineData, hasRouteData, hasUnits } from '../../core/model/productionData';
import { machineRows, routingRows } from '../../io/canonicalCsv';
import type { PlantDocument } from '../../io/document/plantDocument';
import { rocOrder } from '../../core/roc/rankOrder';
import { groupingCellsTable, groupingMeasuresTable } from '../../io/export/groupingTables';
import {
  cellsTable,
  costTable,
  shoppingTable,
  summaryTable,
  type Result,
} from '../../io/export/layoutTables';
import {
  groupingMatrixTable,
  layoutMatrixTable,
  orderedTable,
  plantTable,
} from '../../io/export/matrixTables';
import { loadsTable, plansTable } from '../../io/export/planTables';
import { raceTable, type RaceRun } from '../../io/export/raceTable';
import type { Table } from '../../io/export/table';
import { unitsRows } from '../../io/unitsSheet';
import type { ShownGrouping } from '../../state/grouping';

/** A table that is built only when it is asked for. */
export interface ExportableTable {
  readonly name: string;
  readonly holds: string;
  /** It holds what the user typed, and so need not wait for a result. */
  readonly isInput?: boolean;
  /** The size of a result that is a matrix. */
  readonly entries?: number;
  readonly build: () => Table;
}

/** Beyond this, a result matrix would make the workbook slow to write and too large to open again. */
const MAX_IN_WORKBOOK = 250_000;
/** With a row for every copy of a machine, a layout can outgrow the largest plant many times over. */
const MAX_IN_CSV = 5_000_000;

export const fitsWorkbook = ({ entries = 0 }: ExportableTable): boolean => entries <= MAX_IN_WORKBOOK;
export const fitsCsv = ({ entries = 0 }: ExportableTable): boolean => entries <= MAX_IN_CSV;

const when = (condition: boolean, table: ExportableTable) => (condition ? [table] : []);

/** What the matrix cannot hold. Open joins these sheets to it. */
const productionTables = (plant: Plant): ExportableTable[] =>
  [
    ...when(hasRouteData(plant), {
      name: 'Routes',
      holds: 'Steps, times in minutes, demand and batch',
      build: () => ({ rows: routingRows(plant) }),
    }),
    ...when(hasMachineData(plant), {
      name: 'Machines',
      holds: 'Price, owned, hours and shared',
      build: () => ({ rows: machineRows(plant) }),
    }),
    ...when(hasUnits(plant), {
      name: 'Units',
      holds: 'Utilisation, period and currency',
      build: () => ({ rows: unitsRows(plant) }),
    }),
  ].map((table) => ({ ...table, isInput: true }));

function layoutTables(name: string, result: Result): ExportableTable[] {
  const { arrangement, plans } = result;
  const { plant } = arrangement.problem;
  const copies = sum(arrangement.cells.map(({ machines }) => machines.length));
  return [
    { name: 'Summary', holds: 'Cost, saving, weights and limits', build: () => summaryTable(name, result) },
    ...when(plans !== undefined, {
      name: 'Plans',
      holds: 'What each buys, and its cells',
      build: () => plansTable(plans!),
    }),
    { name: 'Cells', holds: 'The parts and machines of each', build: () => cellsTable(arrangement) },
    ...when(capacityOf(plant).hasTimes, {
      name: 'Loads',
      holds: 'Hours, copies and utilisation in each cell',
      build: () => loadsTable(arrangement),
    }),
    { name: 'Cost breakdown', holds: 'Each term, cell by cell', build: () => costTable(arrangement) },
    {
      name: 'Shopping list',
      holds: hasMachineData(plant) ? 'For capacity, and for the cells' : 'The duplicates to buy',
      build: () => shoppingTable(arrangement),
    },
    {
      name: 'Layout matrix',
      holds: 'Cell by cell, with the duplicates',
      entries: copies * plant.parts.length,
      build: () => layoutMatrixTable(arrangement),
    },
  ];
}

const groupingTables = ({ plant, grouping, madeBy }: ShownGrouping): ExportableTable[] => [
  {
    name: 'Grouping',
    holds: `${madeBy}: cells and exceptions`,
    build: () => groupingCellsTable(plant, grouping),
  },
  {
    name: 'Grouping measures',
    holds: 'Efficacy and the rest, with formulas',
    build: () => groupingMeasuresTable(plant, grouping, madeBy),
  },
  {
    name: 'Grouping matrix',
    holds: 'Cell by cell, with nothing bought',
    entries: plant.machines.length * plant.parts.length,
    build: () => groupingMatrixTable(plant, grouping),
  },
];

interface Results {
  readonly layout: Result;
  readonly grouping?: ShownGrouping;
  readonly runs: readonly RaceRun[];
}

/** The plant comes first, because Open reads a workbook's first sheet. */
export const exportableTables = (
  { name, plant }: PlantDocument,
  { layout, grouping, runs }: Results,
): ExportableTable[] => [
  {
    name: 'Plant',
    holds: 'The matrix and prices; opens again here',
    isInput: true,
    build: () => plantTable(plant),
  },
  ...layoutTables(name, layout),
  ...productionTables(plant),
  {
    name: 'Ordered matrix',
    holds: 'After rank order clustering',
    entries: plant.machines.length * plant.parts.length,
    build: () => orderedTable(plant, rocOrder(plant)),
  },
  ...(runs.some(({ report }) => report)
    ? [{ name: 'Race curves', holds: 'Each run’s best cost as it went', build: () => raceTable(runs) }]
    : []),
  ...(grouping ? groupingTables(grouping) : []),
];
