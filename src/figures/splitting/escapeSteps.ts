import { capitalise, plural } from '../../core/format';
import { isCheaper } from '../../core/model/cost';
import { labelsOf } from '../../core/model/plant';
import { formatMoney } from '../../core/model/units';
import type { EscapePath } from '../../core/splitting/escapePath';
import type { Division } from '../../core/splitting/splitPlant';
import type { Step, Steps } from '../kit/figure';
import type { Place } from '../matrix/scene';
import type { CostPoint } from './costPath';
import { cellsScene } from './scenes';
import { costMoveText, machineName, partNames, separates } from './sentences';
import { divisionSteps, splitTitle, stepOf, costPointOf, type StepContext } from './stepContext';

export function escapePoints(
  context: Omit<StepContext, 'chart'>,
  { start, divisions, splits, end }: EscapePath,
): CostPoint[] {
  const states = [
    start,
    ...divisions.map(({ after }) => after),
    ...(splits.length > divisions.length ? [end] : []),
  ];
  return states.map((state) => costPointOf(context, state));
}

function forkStep(context: StepContext, escapePath: EscapePath, made: readonly CostPoint[]): Step<Place> {
  const { wrongTurn, start, end, splits, shared } = escapePath;
  const { plant } = context.problem;
  const goal = formatMoney(end.plant, end.cost);
  let sentence = `Yet ${goal} can be reached from here, with ${plural(splits.length, shared > 0 ? 'more split' : 'split')} that this search does not make.`;
  let scene = cellsScene(context, start, 'The way that the search misses');
  if (wrongTurn) {
    const [a, b] = labelsOf(plant.parts, wrongTurn.parts);
    sentence =
      `Go back to ${formatMoney(start.plant, start.cost)}: splitting machine ${plant.machines[wrongTurn.machine]!.label} in round ${shared + 1} ` +
      `parted ${a} from ${b} for good, and the layout at ${goal} keeps them together.`;
    const isParted = (place: number) => wrongTurn.parts.includes(start.order.parts[place]!);
    scene = {
      ...scene,
      columns: scene.columns.map((column, place) => ({ ...column, isLit: isParted(place) })),
    };
  }
  return stepOf(context, sentence, scene, { made, escapePath: [costPointOf(context, start)] });
}

function climbSentence(division: Division, isFirst: boolean): string {
  const { before, after, split, row } = division;
  const move = `give ${partNames(after, split.parts)} to a copy of ${machineName(after, row)}`;
  const refusal =
    isFirst && !isCheaper(after.cost, before.cost) ? ', a step that neither search would take' : '';
  return `${capitalise(move)}: the block stays whole and ${costMoveText(before.plant, before.cost, after.cost)}${refusal}.`;
}

/** From the last plant that the search and the better layout share, to that layout. */
export function escapeSteps(
  context: StepContext,
  escapePath: EscapePath,
  made: readonly CostPoint[],
): Steps<Place> {
  const points = escapePoints(context, escapePath);
  const marks = (splits: number) => ({ made, escapePath: points.slice(0, splits + 1) });
  const firstClimb = escapePath.divisions.findIndex((division) => !separates(division));
  return [
    () => forkStep(context, escapePath, made),
    ...escapePath.divisions.flatMap((division, index) => {
      if (separates(division)) return divisionSteps(context, division, marks(index), marks(index + 1));
      const scene = () =>
        cellsScene(context, division.after, splitTitle(division), [division.row, division.copy]);
      return [
        () => stepOf(context, climbSentence(division, index === firstClimb), scene(), marks(index + 1)),
      ];
    }),
  ];
}
