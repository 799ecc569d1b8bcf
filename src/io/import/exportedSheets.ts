// Reads the routes and machines of an exported workbook to the letter, so that no name is taken for anything else.
// A sheet that has been edited into something less plain is left to the general readers, and to their messages.
import { defined } from '../../core/defined';
import { sameOrder } from '../../core/arrays';
import { named } from '../../core/format';
import { withSteps, type Machine, type Part, type Plant } from '../../core/model/plant';
import { AMOUNT_RULE, BATCH_RULE, HOURS_RULE, MAX_STEPS, OWNED_RULE } from '../../core/model/ranges';
import { numberFault, type NumberRule } from '../../core/numberRule';
import { MACHINES_HEADER, ROUTING_HEADER } from '../canonicalCsv';
import { isTimed, stepOf } from './forms/steps';
import { doubt, type Notice, type Sheet } from './reading';

type Row = readonly string[];

/** `rules` are by column. Undefined unless every number is as JavaScript writes it, and within its rule. */
function bodyOf(
  { rows: [first = [], ...body] }: Sheet,
  header: Row,
  rules: Record<number, NumberRule>,
): Row[] | undefined {
  const isPlain = (text = '', rule: NumberRule) =>
    text === '' || (String(Number(text)) === text && !numberFault(Number(text), rule));
  const fits = (row: Row) =>
    Object.entries(rules).every(([column, rule]) => isPlain(row[Number(column)], rule));
  return sameOrder(first, header) && body.every(fits) ? body : undefined;
}

const numberIn = (text: string | undefined) => (text ? Number(text) : undefined);

function routedPart(
  part: Part,
  rows: readonly Row[],
  machineOf: ReadonlyMap<string, number>,
): Part | undefined {
  const [, firstStep, , , , demand, batch] = rows[0] ?? [];
  const steps = rows.flatMap(([, , machine, time, setup]) =>
    machine ? [stepOf(machineOf.get(machine) ?? -1, numberIn(time), numberIn(setup))] : [],
  );
  const counted = { ...part, ...defined({ demand: numberIn(demand), batch: numberIn(batch) }) };
  const routed = withSteps(counted, steps);
  const isPlain = rows.every(
    (row, at) => row[1] === (firstStep && String(at + 1)) && row[5] === demand && row[6] === batch,
  );
  if (!isPlain || rows.length === 0 || steps.length > MAX_STEPS || !sameOrder(routed.needs, part.needs))
    return undefined;
  if (firstStep) return routed;
  return steps.some(isTimed) || steps.length > part.needs.length ? { ...routed, unordered: true } : counted;
}

function withRoutesSheet(plant: Plant, sheet: Sheet): Plant | undefined {
  const body = bodyOf(sheet, ROUTING_HEADER, {
    3: AMOUNT_RULE,
    4: AMOUNT_RULE,
    5: AMOUNT_RULE,
    6: BATCH_RULE,
  });
  const rowsOf = new Map(plant.parts.map(({ label }): [string, Row[]] => [label, []]));
  if (!body?.every((row) => rowsOf.get(row[0]!)?.push(row))) return undefined;
  const machineOf = new Map(plant.machines.map(({ label }, machine) => [label, machine]));
  const parts = plant.parts.map((part) => routedPart(part, rowsOf.get(part.label)!, machineOf));
  return parts.every((part) => part !== undefined) ? { ...plant, parts } : undefined;
}

function withMachinesSheet(plant: Plant, sheet: Sheet, notices: Notice[]): Plant | undefined {
  const body = bodyOf(sheet, MACHINES_HEADER, { 1: AMOUNT_RULE, 2: OWNED_RULE, 3: HOURS_RULE });
  const rowOf = new Map(body?.map((row) => [row[0], row]));
  const isListed = ({ label }: Machine) => ['yes', 'no'].includes(rowOf.get(label)?.[4] ?? '');
  if (body?.length !== plant.machines.length || !plant.machines.every(isListed)) return undefined;
  const repriced = plant.machines.filter(({ label, price }) => numberIn(rowOf.get(label)![1]) !== price);
  if (repriced.length > 0)
    notices.push(
      doubt(
        `The sheets give two prices for ${named(
          'machine',
          repriced.map(({ label }) => label),
        )}. Those on the Plant sheet were taken.`,
      ),
    );
  const machines = plant.machines.map((machine) => {
    const [, , owned, hours, shared] = rowOf.get(machine.label)!;
    return {
      ...machine,
      ...defined({ owned: numberIn(owned), hours: numberIn(hours), shared: shared === 'yes' || undefined }),
    };
  });
  return { ...plant, machines };
}

/** `plant` is that of the Plant sheet. Also gives the sheets that were taken. */
export function withExportedSheets(
  plant: Plant,
  sheets: readonly Sheet[],
  notices: Notice[],
): { plant: Plant; taken: Sheet[] } {
  const taken: Sheet[] = [];
  for (const join of [withRoutesSheet, withMachinesSheet])
    for (const sheet of sheets) {
      const joined = !sheet.isHidden && join(plant, sheet, notices);
      if (!joined) continue;
      plant = joined;
      taken.push(sheet);
      break;
    }
  return { plant, taken };
}
