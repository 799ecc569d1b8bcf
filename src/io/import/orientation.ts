import { NOUN } from '../../core/model/edit';
import { otherAxis, type Axis } from '../../core/roc/rankOrder';
import { doubt, type Context } from './reading';
import { isMost } from './separator';
import { axisOfLabel } from './words';

/** Something that speaks for one kind of row, and how strongly. Below 1 it gives way without a doubt. */
export type Clue = readonly [rowAxis: Axis | undefined, weight: number];

export const opposite = (axis: Axis | undefined): Axis | undefined => axis && otherAxis(axis);

function axisOfLabels(labels: readonly string[]): Axis | undefined {
  const axes = labels.slice(0, 50).map(axisOfLabel);
  return (['machines', 'parts'] as const).find((axis) => isMost(axes, (other) => other === axis, 0.7));
}

export const labelClues = (rows: readonly string[], others: readonly string[]): Clue[] => [
  [axisOfLabels(rows), 2],
  [opposite(axisOfLabels(others)), 2],
];

/** `subject` is what the answer is about: "Each row", or "Each name in the first column". */
export function orient(clues: readonly Clue[], usual: Axis, subject: string, context: Context): Axis {
  if (context.choices.rowAxis) return context.choices.rowAxis;
  const weightOf = (axis: Axis) =>
    clues.reduce((sum, [said, weight]) => sum + (said === axis ? weight : 0), 0);
  const axis = weightOf(otherAxis(usual)) > weightOf(usual) ? otherAxis(usual) : usual;
  const why =
    weightOf(axis) === 0
      ? 'Nothing says which are the machines and which the parts'
      : weightOf(otherAxis(axis)) >= 1 && 'The headings disagree on which are the machines';
  if (why) context.notices.push(doubt(`${why}. ${subject} was assumed to be a ${NOUN[axis]}.`, 'rowAxis'));
  return axis;
}
