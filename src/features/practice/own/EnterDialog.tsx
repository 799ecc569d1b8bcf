import { useState } from 'react';
import { range } from '../../../core/arrays';
import { capitalise, plural } from '../../../core/format';
import { append, blankPlant, NOUN, select, setOperation, transpose } from '../../../core/model/edit';
import {
  countOperations,
  letterLabel,
  rowAxisOf,
  withRowAxis,
  type Axis,
  type Plant,
} from '../../../core/model/plant';
import { otherAxis } from '../../../core/roc/rankOrder';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { NumberField } from '../../../ui/Field';
import { Select } from '../../../ui/Select';
import { RowChoice } from '../../../widgets/RowChoice';
import { openOwnMatrix } from '../opening';

const MAX_LINES = 30;
const COUNT_RULE = { min: 1, max: MAX_LINES, whole: true };

export const canEnter = ({ machines, parts }: Plant): boolean =>
  Math.max(machines.length, parts.length) <= MAX_LINES;

const NAMINGS: ((index: number, axis: Axis) => string)[] = [
  (index) => String(index + 1),
  letterLabel,
  (index, axis) => `${capitalise(axis)[0]}${index + 1}`,
];

/** -1 where the names are the user's own. */
const namingOf = (plant: Plant, axis: Axis) =>
  NAMINGS.findIndex((name) => plant[axis].every(({ label }, index) => label === name(index, axis)));

const withNaming = (plant: Plant, axis: Axis, naming: number): Plant => ({
  ...plant,
  [axis]: plant[axis].map((item, index) => ({
    ...item,
    label: NAMINGS[naming]?.(index, axis) ?? item.label,
  })),
});

function grown(plant: Plant, axis: Axis, count: number): Plant {
  let larger = plant;
  while (larger[axis].length < count) larger = append(larger, axis);
  return withNaming(larger, axis, namingOf(plant, axis));
}

/** The same squares, read the other way round. */
const withRowsAs = (plant: Plant, rowAxis: Axis) =>
  (['machines', 'parts'] as const).reduce(
    (turned, axis) => withNaming(turned, axis, namingOf(plant, otherAxis(axis))),
    withRowAxis(transpose(plant), rowAxis),
  );

function Squares({
  plant,
  onToggle,
}: {
  plant: Plant;
  onToggle: (machine: number, part: number, isOn: boolean) => void;
}) {
  const rowAxis = rowAxisOf(plant);
  const columns = plant[otherAxis(rowAxis)];
  function square(row: number, column: number) {
    const [machine, part] = rowAxis === 'machines' ? [row, column] : [column, row];
    const isOn = plant.parts[part]!.needs.includes(machine);
    return (
      <td key={column} className="border border-edge p-0">
        <button
          type="button"
          aria-label={`Part ${plant.parts[part]!.label} on machine ${plant.machines[machine]!.label}`}
          aria-pressed={isOn}
          onClick={() => onToggle(machine, part, !isOn)}
          className="block h-9 w-full min-w-6 cursor-pointer touch-manipulation font-semibold -outline-offset-2 aria-pressed:bg-accent-tint aria-pressed:text-accent"
        >
          {isOn && 1}
        </button>
      </td>
    );
  }
  return (
    <div className="shrink-0 overflow-x-auto">
      <table
        className="mx-auto w-full text-center text-sm"
        style={{ maxWidth: `${(columns.length + 1) * 3}rem` }}
      >
        <thead>
          <tr>
            <td />
            {columns.map(({ id, label }) => (
              <th
                key={id}
                scope="col"
                className="pb-1 font-normal text-muted"
                style={{ width: `${100 / columns.length}%` }}
              >
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {plant[rowAxis].map(({ id, label }, row) => (
            <tr key={id}>
              <th
                scope="row"
                className="sticky left-0 bg-paper pr-2 text-right font-normal whitespace-nowrap text-muted"
              >
                {label}
              </th>
              {columns.map((_, column) => square(row, column))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** For a matrix on paper: its size, its names, and a tap for each 1. */
export function EnterDialog({ given, onClose }: { given?: Plant; onClose: () => void }) {
  // It keeps the lines beyond `size`, so that the 1 on the way to 12 loses no square.
  const [whole, setWhole] = useState(given ?? blankPlant(5, 6));
  const [size, setSize] = useState({ machines: whole.machines.length, parts: whole.parts.length });
  const plant = select(select(whole, 'machines', range(size.machines)), 'parts', range(size.parts));
  const [rowAxis, operations] = [rowAxisOf(plant), countOperations(plant)];

  function lineFields(axis: Axis) {
    const naming = namingOf(plant, axis);
    const choices = NAMINGS.map((name, value) => ({ value, label: `${name(0, axis)}, ${name(1, axis)}, …` }));
    return (
      <div key={axis} className="grid grid-cols-[1fr_7.5rem] items-start gap-2">
        <NumberField
          label={capitalise(axis)}
          rule={COUNT_RULE}
          inputMode="numeric"
          value={size[axis]}
          onChange={(count) => {
            setWhole(grown(whole, axis, count));
            setSize({ ...size, [axis]: count });
          }}
        />
        <Select
          hideLabel
          label={`${capitalise(NOUN[axis])} names`}
          choices={naming < 0 ? [{ value: -1, label: 'As named' }, ...choices] : choices}
          value={naming}
          onChange={(next) => setWhole(withNaming(whole, axis, next))}
        />
      </div>
    );
  }

  const actions = (
    <>
      <Button
        look="quiet"
        className="mr-auto"
        disabled={operations === 0}
        onClick={() =>
          setWhole({ ...whole, parts: whole.parts.map(({ id, label }) => ({ id, label, needs: [] })) })
        }
      >
        Clear
      </Button>
      <Button
        look="primary"
        disabled={operations === 0}
        onClick={() => {
          onClose();
          openOwnMatrix(plant);
        }}
      >
        Use this matrix
      </Button>
    </>
  );
  return (
    <Dialog title="Your matrix" size="medium" actions={actions} onClose={onClose}>
      <div className="mx-auto flex w-full max-w-sm flex-col gap-1.5">
        <RowChoice
          value={rowAxis}
          onChange={(axis) => {
            if (axis === rowAxis) return;
            setWhole(withRowsAs(whole, axis));
            setSize({ machines: size.parts, parts: size.machines });
          }}
        />
        {[rowAxis, otherAxis(rowAxis)].map(lineFields)}
      </div>
      <Squares plant={plant} onToggle={(...square) => setWhole(setOperation(whole, ...square))} />
      <p role="status" className="-my-2 text-center text-xs text-muted">
        {operations === 0 ? 'Press each square that has a 1.' : plural(operations, 'operation')}
      </p>
    </Dialog>
  );
}
