import { Plus } from 'lucide-react';
import { useMemo, useState } from 'react';
import { sum } from '../../../core/arrays';
import { listOf, plural } from '../../../core/format';
import { append, move, rename } from '../../../core/model/edit';
import { stepsOf } from '../../../core/model/editRoutes';
import type { Plant } from '../../../core/model/plant';
import { MAX_MACHINES, MAX_PARTS } from '../../../core/model/ranges';
import { usePlant } from '../../../state/document';
import { Button } from '../../../ui/Button';
import { Grid } from '../../../ui/grid/Grid';
import type { GridSource, Write } from '../../../ui/grid/source';
import type { GridControl } from '../../../ui/grid/useGrid';
import { DECIMAL_MARK } from '../../../ui/locale';
import { currentPlant, replacePlant } from '../actions';
import { quote } from '../messages';
import { commit, readPaste, refusalOf, report, sortBy } from './actions';
import { moveRouteRows, removeRouteRows } from './moveRoutes';
import { OrderNotice } from './OrderNotice';
import { COLUMN, partValue, routeCell, routeColumns, routeRows, type Drafts } from './routeTable';
import { UnknownMachineError, writeRoutes } from './writeRoutes';

const withMachines = (plant: Plant, names: readonly string[]): Plant =>
  names.reduce((now, name) => rename(append(now, 'machines'), 'machines', now.machines.length, name), plant);

export function RoutesView() {
  const plant = usePlant();
  // Drafts end with any change that the table did not make, such as an undo.
  const [begun, setBegun] = useState<{ plant: Plant; drafts?: Drafts }>();
  const drafts = begun?.plant === plant ? begun.drafts : undefined;
  const setDrafts = (next?: Drafts) => setBegun({ plant: currentPlant(), drafts: next });
  const rows = useMemo(() => routeRows(plant, drafts), [plant, drafts]);
  const columns = useMemo(() => routeColumns(plant), [plant]);
  const stepCount = useMemo(() => sum(plant.parts.map((part) => stepsOf(part).length)), [plant]);
  const firstRowOf = (part: number) => rows.findIndex((row) => row.part === part);

  function write(cells: Write, newMachines: readonly string[] = []): ReturnType<GridSource['write']> {
    try {
      const written = writeRoutes(withMachines(plant, newMachines), rows, cells, DECIMAL_MARK);
      commit(plant, cells, written);
      const kept = currentPlant() === plant ? drafts : { numbers: drafts?.numbers };
      setDrafts({ ...kept, ...written.drafts });
      const gap = written.drafts?.gap;
      return { row: gap && firstRowOf(gap.part) + gap.offset };
    } catch (error) {
      const refusal = refusalOf(error, cells);
      if (!(error instanceof UnknownMachineError)) return refusal;
      const { names } = error;
      if (plant.machines.length + names.length > MAX_MACHINES) return refusal;
      const run = () => {
        const result =
          currentPlant() === plant
            ? write(cells, names)
            : { fault: 'The plant has changed since. Enter it again.' };
        if ('fault' in result) report(result);
      };
      return names.length === 1
        ? { ...refusal, remedy: { label: 'Add this machine', run } }
        : {
            fault: `${refusal.fault} Also unknown: ${listOf(names.slice(1).map(quote), 5)}.`,
            remedy: { label: `Add these ${names.length} machines`, run },
          };
    }
  }

  const source: GridSource = {
    label: 'Routes',
    columns,
    rowCount: rows.length,
    cellAt: ({ row, column }) => routeCell(plant, rows[row]!, column, DECIMAL_MARK),
    continuesGroup: (row) => rows[row]!.offset > 0,
    write: (cells) => write(cells),
    sort: (column, order) =>
      replacePlant(sortBy(plant, 'parts', order, (part) => partValue(plant, plant.parts[part]!, column))),
    move(area, direction) {
      // A row that waits for its machine has no place in the plant yet.
      if (drafts?.gap) setDrafts();
      const moved = drafts?.gap ? { plant, by: 0 } : moveRouteRows(plant, rows, area, direction);
      replacePlant(moved.plant);
      return moved.by;
    },
    remove(area) {
      replacePlant(removeRouteRows(plant, rows, area));
      setDrafts();
    },
    readPaste: (text, at) => readPaste(columns, text, at),
    report,
  };

  /** The last selected row, counted without a row that waits for its machine. */
  function insertionPoint({ area }: GridControl) {
    const index = Math.min(area.bottom, rows.length - 1);
    const { part, offset } = rows[index]!;
    const settled = routeRows(plant);
    return {
      part,
      stepsAbove: rows.slice(index - offset, index + 1).filter(({ step }) => step).length,
      top: settled.findIndex((row) => row.part === part),
      bottom: settled.findLastIndex((row) => row.part === part),
    };
  }

  function insertStep(grid: GridControl) {
    const { part, stepsAbove, top } = insertionPoint(grid);
    setDrafts({ gap: { part, offset: stepsAbove } });
    grid.edit('replace', { row: top + stepsAbove, column: COLUMN.machine });
  }

  function insertPart(grid: GridControl) {
    const { part, bottom } = insertionPoint(grid);
    replacePlant(move(append(plant, 'parts'), 'parts', plant.parts.length, part + 1));
    grid.select({ row: bottom + 1, column: COLUMN.part });
  }

  return (
    <Grid
      source={source}
      title={`${plural(plant.parts.length, 'part')}, ${plural(stepCount, 'step')}`}
      tools={(grid) => (
        <>
          <Button
            icon={Plus}
            aria-label="Add part"
            disabled={plant.parts.length >= MAX_PARTS}
            onClick={() => insertPart(grid)}
          >
            Part
          </Button>
          <Button icon={Plus} aria-label="Add step" onClick={() => insertStep(grid)}>
            Step
          </Button>
        </>
      )}
      notice={({ area }) => <OrderNotice plant={plant} rows={rows} area={area} />}
    />
  );
}
