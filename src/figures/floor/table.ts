import { sum } from '../../core/arrays';
import { lengthOf, type Floor } from '../../core/flow/floor';
import { batchesOf } from '../../core/flow/fromTo';
import { formatNumber, joinNames } from '../../core/format';
import { countedLabel } from '../../core/model/copyLabels';
import { labelsOf } from '../../core/model/plant';
import { perPeriod } from '../../core/model/units';
import type { Table } from '../kit/figure';
import type { FloorScene } from './scene';

/** A row for the shop, each cell and the shared machines. */
export function floorTable({ plant, floors: { shop, cells }, costs, trips }: FloorScene): Table {
  const list = (stations: Floor['rooms'][number]['stations']) =>
    joinNames(
      stations.map(
        ({ machine, copies, label }) => label ?? countedLabel(plant.machines[machine]!.label, copies),
      ),
    );
  const travelOf = (floor: Floor, parts: readonly number[]) =>
    floor.travel === undefined
      ? []
      : [
          formatNumber(
            sum(
              parts.map((part) => batchesOf(plant.parts[part]!) * lengthOf(floor, floor.routes[part] ?? [])),
            ),
            1,
          ),
        ];
  const tripsFrom = (room: number) =>
    trips
      .filter(({ from }) => from === room)
      .map(({ parts, to }) => `${joinNames(parts)} to ${cells.rooms[to]!.cell!.name}`)
      .join('; ');
  const columns = [
    ...['Room', 'Machines', 'Parts'],
    ...(costs ? ['Duplicates', 'Cost'] : ['Parts that travel']),
    ...(shop.travel === undefined ? [] : [`Travel, m ${perPeriod(plant)}`]),
  ];
  const allParts = [...plant.parts.keys()];
  const shared = cells.rooms.flatMap(({ cell, stations }) => (cell ? [] : stations));
  return {
    columns,
    rows: [
      [
        'One shop',
        list(shop.stations),
        joinNames(labelsOf(plant.parts, allParts)),
        '',
        ...(costs ? [costs.shop] : []),
        ...travelOf(shop, allParts),
      ],
      ...cells.rooms.flatMap(({ cell, stations }, room) =>
        cell
          ? [
              [
                cell.name,
                list(stations),
                joinNames(labelsOf(plant.parts, cell.parts)),
                ...(costs
                  ? [list(stations.filter(({ hasDuplicate }) => hasDuplicate)), costs.cells[cell.index]!]
                  : [tripsFrom(room)]),
                ...travelOf(cells, cell.parts),
              ],
            ]
          : [],
      ),
      ...(shared.length > 0 ? [['Shared', list(shared), ...columns.slice(2).map(() => '')]] : []),
    ],
  };
}
