import { capitalise, formatNumber, plural } from '../../core/format';
import { isCheaper } from '../../core/model/cost';
import { labelsOf } from '../../core/model/plant';
import type { Detour } from '../../core/splitting/detour';
import type { Division } from '../../core/splitting/splitPlant';
import type { Step, Steps } from '../kit/figure';
import type { Place } from '../matrix/scene';
import type { Stop } from './costPath';
import { cellsScene } from './scenes';
import { costMoveText, machineName, partNames, separates } from './sentences';
import { divisionSteps, splitTitle, stepOf, stopAt, type Telling } from './telling';

export function detourStops(
  telling: Omit<Telling, 'chart'>,
  { start, divisions, splits, end }: Detour,
): Stop[] {
  const states = [
    start,
    ...divisions.map(({ after }) => after),
    ...(splits.length > divisions.length ? [end] : []),
  ];
  return states.map((state) => stopAt(telling, state));
}

function forkStep(telling: Telling, detour: Detour, made: readonly Stop[]): Step<Place> {
  const { wrongTurn, start, end, splits, shared } = detour;
  const { plant } = telling.problem;
  const goal = formatNumber(end.cost);
  let sentence = `Yet ${goal} can be reached from here, with ${plural(splits.length, shared > 0 ? 'more split' : 'split')} that this search does not make.`;
  let scene = cellsScene(telling, start, 'The way that the search misses');
  if (wrongTurn) {
    const [a, b] = labelsOf(plant.parts, wrongTurn.parts);
    sentence =
      `Go back to ${formatNumber(start.cost)}: splitting machine ${plant.machines[wrongTurn.machine]!.label} in round ${shared + 1} ` +
      `parted ${a} from ${b} for good, and the layout at ${goal} keeps them together.`;
    const isParted = (place: number) => wrongTurn.parts.includes(start.order.parts[place]!);
    scene = {
      ...scene,
      columns: scene.columns.map((column, place) => ({ ...column, isLit: isParted(place) })),
    };
  }
  return stepOf(telling, sentence, scene, { made, detour: [stopAt(telling, start)] });
}

function climbSentence(division: Division, isFirst: boolean): string {
  const { before, after, split, row } = division;
  const move = `give ${partNames(after, split.parts)} to a copy of ${machineName(after, row)}`;
  const refusal =
    isFirst && !isCheaper(after.cost, before.cost) ? ', a step that neither search would take' : '';
  return `${capitalise(move)}: the block stays whole and ${costMoveText(before.cost, after.cost)}${refusal}.`;
}

/** From the last plant that the search and the better layout share, to that layout. */
export function detourSteps(telling: Telling, detour: Detour, made: readonly Stop[]): Steps<Place> {
  const stops = detourStops(telling, detour);
  const marks = (splits: number) => ({ made, detour: stops.slice(0, splits + 1) });
  const firstClimb = detour.divisions.findIndex((division) => !separates(division));
  return [
    () => forkStep(telling, detour, made),
    ...detour.divisions.flatMap((division, index) => {
      if (separates(division)) return divisionSteps(telling, division, marks(index), marks(index + 1));
      const scene = () =>
        cellsScene(telling, division.after, splitTitle(division), [division.row, division.copy]);
      return [
        () => stepOf(telling, climbSentence(division, index === firstClimb), scene(), marks(index + 1)),
      ];
    }),
  ];
}
