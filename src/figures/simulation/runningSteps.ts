import { range, sum } from '../../core/arrays';
import { SIDES, type Side } from '../../core/flow/floor';
import { formatCount, formatNumber } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import { nameOfStation, overloadedStations, SIDE_NAMES } from '../../core/simulation/describe';
import { loadsOf } from '../../core/simulation/loads';
import { networkOf, travelOn, type Experiment } from '../../core/simulation/network';
import { visitsDuring, type Recording } from '../../core/simulation/recording';
import { shopFloorFigure, type FloorHit } from '../floor/shopFloorFigure';
import { isPrinted, type Drawing, type Figure, type LegendItem, type Steps, type Table } from '../kit/figure';
import type { Shape } from '../kit/shapes';
import { batchDrawer } from './drawBatches';

/** In steps: the least time that a move is seen to take. */
const GLIDE = 0.6;

export interface AnimatedDrawing extends Drawing<FloorHit> {
  /** The shapes that move, at any position between two steps. */
  animate?(position: number, isMoving: boolean): readonly Shape[];
}

const LEGEND: LegendItem[] = [
  { label: 'A batch, on a machine or waiting below it', symbol: 'dot', colour: 'neutral' },
  { label: 'Setting up', symbol: 'ring', colour: 'neutral' },
  { label: 'Shaded as far as its batch is done', symbol: 'area', colour: 0 },
];

/** In the unit of one step, so that it does not change as the clock runs. */
function formatClock(step: number, hoursPerStep: number): string {
  const [factor, unit] =
    hoursPerStep >= 1 ? [1, 'h'] : hoursPerStep * 60 >= 0.999 ? [60, 'min'] : [3600, 's'];
  return `${formatNumber(step * hoursPerStep * factor)}\u00a0${unit}`;
}

function tableAt(experiment: Experiment, { visits }: Recording, hour: number): Table {
  return {
    columns: ['Station', 'Floor', 'On the way', 'Waiting', 'Setting up', 'At work', 'Units'],
    rows: SIDES.flatMap((side) => {
      const present = visitsDuring(visits[side], hour, hour);
      return experiment.floors[side].stations.map((_, station) => {
        const here = present.filter((visit) => visit.station === station);
        const phases = here.map(
          ({ arrives, starts, setupEnds }) =>
            [arrives, starts, setupEnds].filter((time) => time <= hour).length,
        );
        return [
          nameOfStation(experiment, side, station),
          SIDE_NAMES[side],
          ...range(4).map((phase) => formatCount(phases.filter((own) => own === phase).length)),
          formatNumber(sum(here.map(({ units }) => units)), 1),
        ];
      });
    }),
  };
}

/** Both floors at each step of a recording. On screen the batches are animated; on paper they stand as at that step. */
export function runningSteps(
  cells: Arrangement,
  experiment: Experiment,
  recording: Recording,
  sentence: string,
): Steps<FloorHit> {
  const { hoursPerStep, visits } = recording;
  const withTrips = (side: Side) => ({ ...experiment.floors[side], travel: travelOn(experiment, side) });
  const floors = { shop: withTrips('shop'), cells: withTrips('cells') };
  const floorFigure = shopFloorFigure(cells, { floors, showsRoutes: false });
  const colours = new Map(cells.cells.flatMap(({ parts, colour }) => parts.map((part) => [part, colour])));
  const overloaded = SIDES.map((side) =>
    overloadedStations({ loads: loadsOf(networkOf(experiment, side)).map(({ load }) => load) }),
  );
  let cached = { step: NaN, visits: SIDES.map((side) => visitsDuring(visits[side], 0, 0)) };
  const visitsAround = (position: number) => {
    const step = Math.floor(position);
    if (cached.step !== step)
      cached = {
        step,
        visits: SIDES.map((side) =>
          visitsDuring(visits[side], step * hoursPerStep, (step + 1) * hoursPerStep),
        ),
      };
    return cached.visits;
  };

  const figureAt = (step: number): Figure<FloorHit> => ({
    kind: 'simulation',
    title: `The same orders on both floors, after ${formatClock(step, hoursPerStep)}`,
    legend: [...LEGEND, ...(floorFigure.legend ?? []).filter(({ symbol }) => symbol === 'mark')],
    table: () => tableAt(experiment, recording, step * hoursPerStep),
    draw(frame): AnimatedDrawing {
      const drawing = floorFigure.draw(frame);
      const drawers = SIDES.map((side, index) => {
        const floor = floors[side];
        const tiles = floor.stations.map(({ squares }) =>
          squares.map((square) => drawing.locate!({ side, square })!),
        );
        const colourOf = (part: number) => colours.get(part)!;
        return batchDrawer({ key: side, floor, tiles, overloaded: overloaded[index]!, colourOf }, frame);
      });
      const animate = (position: number, isMoving: boolean) =>
        visitsAround(position).flatMap((own, side) =>
          drawers[side]!(own, position * hoursPerStep, isMoving ? GLIDE * hoursPerStep : 0),
        );
      return isPrinted(frame)
        ? { ...drawing, shapes: [...drawing.shapes, ...animate(step, false)] }
        : { ...drawing, animate };
    },
  });
  return range(recording.steps + 1).map((step) => () => ({ sentence, figure: figureAt(step) }));
}
