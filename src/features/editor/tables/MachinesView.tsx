import { Plus } from 'lucide-react';
import { range, shiftBlock } from '../../../core/arrays';
import { plural } from '../../../core/format';
import { append, move, select } from '../../../core/model/edit';
import { MAX_MACHINES, type Plant } from '../../../core/model/plant';
import { usePlant } from '../../../state/document';
import { Button } from '../../../ui/Button';
import { Grid } from '../../../ui/grid/Grid';
import type { GridSource } from '../../../ui/grid/source';
import type { GridControl } from '../../../ui/grid/useGrid';
import { DECIMAL_MARK } from '../../../ui/locale';
import { currentPlant, replacePlant } from '../actions';
import { commit, readPaste, refusalOf, report, sortBy } from './actions';
import { machineCell, machineColumns, machineValue, writeMachines } from './machineTable';

function sourceOf(plant: Plant): GridSource {
  const columns = machineColumns(plant);
  const all = range(plant.machines.length);
  return {
    label: 'Machines',
    columns,
    rowCount: all.length,
    cellAt: (address) => machineCell(plant, address, DECIMAL_MARK),
    write(write) {
      try {
        // One click can both close an open cell and tick a box.
        const now = currentPlant();
        commit(now, write, writeMachines(now, write, DECIMAL_MARK));
        return {};
      } catch (error) {
        return refusalOf(error, write);
      }
    },
    sort: (column, order) =>
      replacePlant(sortBy(plant, 'machines', order, (row) => machineValue(plant, { row, column }))),
    move({ top, bottom }, direction) {
      const order = shiftBlock(all, top, bottom, direction);
      if (order) replacePlant(select(plant, 'machines', order));
      return order ? direction : 0;
    },
    remove: ({ top, bottom }) =>
      replacePlant(select(plant, 'machines', all.toSpliced(top, bottom - top + 1))),
    readPaste: (text, at) => readPaste(columns, text, at),
    report,
  };
}

export function MachinesView() {
  const plant = usePlant();
  const count = plant.machines.length;
  function insert(grid: GridControl) {
    const row = Math.min(grid.area.bottom + 1, count);
    replacePlant(move(append(plant, 'machines'), 'machines', count, row));
    grid.select({ row, column: 0 });
  }
  return (
    <Grid
      source={sourceOf(plant)}
      title={plural(count, 'machine type')}
      tools={(grid) => (
        <Button
          icon={Plus}
          aria-label="Add machine"
          disabled={count >= MAX_MACHINES}
          onClick={() => insert(grid)}
        >
          Machine
        </Button>
      )}
    />
  );
}
