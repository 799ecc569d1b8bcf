// What the numbers in a matrix say beyond "an operation": the order of the steps, their times, or the demand.
import { defined } from '../../../core/defined';
import { capitalise, named } from '../../../core/format';
import type { Plant } from '../../../core/model/plant';
import { readAmounts } from '../amounts';
import { isSequence, markValue } from '../marks';
import type { Context, Line } from '../reading';
import { MINUTES_IN, periodIn, unitIn } from '../records/units';
import { isMost } from '../separator';
import { quantityNamedIn, subjectOf } from '../subject';
import { isBlankStep } from './routeText';
import { stepOf, withRoutes } from './steps';

const VISITS = /^\d{1,3}(?: ?[,;/& ] ?\d{1,3})+$/;

/** The steps in a cell: a machine that is visited twice holds "2, 4". */
export const visitsIn = (text: string): number[] =>
  VISITS.test(text) ? text.split(/\D+/).map(Number) : [markValue(text)];

/** Whether most of the lines of cells number their steps 1, 2, 3 or 10, 20, 30, and some go past the first. */
export function numbersSteps(lines: readonly (readonly string[])[]): boolean {
  const numbers = lines.map((cells) => cells.filter((cell) => cell !== '' && cell !== '0').flatMap(visitsIn));
  return isMost(numbers, isSequence, 0.75) && numbers.some((line) => line.some((number) => number > 1));
}

/** `cells` has a line for each part. A part whose numbers repeat keeps its machines, in no order. */
export function withStepOrder(
  plant: Plant,
  cells: readonly (readonly string[])[],
  { notices }: Context,
): Plant {
  const routes = cells.map((line) => {
    const visits = line.flatMap((cell, machine) =>
      cell === ''
        ? []
        : visitsIn(cell)
            .filter(Boolean)
            .map((step) => ({ step, machine })),
    );
    const isOrdered = new Set(visits.map(({ step }) => step)).size === visits.length;
    return { isOrdered, steps: visits.sort((a, b) => a.step - b.step).map(({ machine }) => ({ machine })) };
  });
  const unordered = plant.parts.filter((_, part) => !routes[part]!.isOrdered).map(({ label }) => label);
  const but =
    unordered.length > 0
      ? ` A number repeats for ${named('part', unordered)}, so that order is not known.`
      : '';
  notices.push({ text: `The step numbers were read as routes.${but}` });
  return withRoutes(plant, routes);
}

/** Undefined unless the user, a title or the name of the sheet or file says that the numbers are times. */
export function withTimes(
  plant: Plant,
  cells: readonly (readonly string[])[],
  titles: readonly Line[],
  context: Context,
): Plant | undefined {
  const subject = subjectOf(context.sheet, titles);
  const role = quantityNamedIn(subject) ?? (context.choices.timeUnit && 'time');
  if (!role) return undefined;
  const unit = context.choices.timeUnit ?? unitIn(subject) ?? 'minutes';
  context.notices.push({
    text: `${capitalise(role)}s were read from the numbers in the matrix, as ${unit}.`,
    settledBy: 'timeUnit',
  });
  const stepAt = (machine: number, minutes: number) =>
    role === 'time' ? stepOf(machine, minutes) : stepOf(machine, undefined, minutes);
  const routes = plant.parts.map(({ needs }, part) => ({
    isOrdered: false,
    steps: needs.map((machine) => stepAt(machine, markValue(cells[part]![machine]!) * MINUTES_IN[unit])),
  }));
  return withRoutes(plant, routes);
}

/** `cells` has one for each part. */
export function withDemand(
  plant: Plant,
  heading: string,
  cells: readonly { text: string; place: string }[],
  context: Context,
): Plant {
  const amounts = readAmounts(
    cells.map(({ text }) => (isBlankStep(text) ? '' : text)),
    {
      noun: 'demand',
      owner: (at) => `of part ${plant.parts[at]!.label}`,
      place: (at) => cells[at]!.place,
      size: 'large',
    },
    context,
  );
  const parts = plant.parts.map((part, at) => ({ ...part, ...defined({ demand: amounts[at] }) }));
  return { ...plant, parts, ...defined({ period: periodIn(heading) }) };
}
