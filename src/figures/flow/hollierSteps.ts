import type { BestLine } from '../../core/flow/bestLine';
import type { FromToChart } from '../../core/flow/fromTo';
import { lineOf } from '../../core/flow/line';
import {
  compareLines,
  hollier1Steps,
  hollier2Steps,
  LINE_NAMES,
  nameOfBestLine,
  type LineStep,
} from '../../core/flow/lineSteps';
import { WHOLE_VIEW, type Figure, type Steps } from '../kit/figure';
import { hairline } from '../kit/paint';
import { inset, type Shape } from '../kit/shapes';
import { flowDiagram, type LineHit } from './flowDiagram';
import { drawFromTo, fromToTable } from './fromToFigure';
import { machineRow } from './machineRow';

const STEPS_OF = { hollier1: hollier1Steps, hollier2: hollier2Steps };
export type HollierMethod = keyof typeof STEPS_OF;

/** The chart with what decides this step, and below it the line as far as it is filled. */
export function hollierFigure(chart: FromToChart, step: LineStep, title: string): Figure<never> {
  return {
    kind: 'line order',
    title,
    draw(frame) {
      const row = machineRow(chart, { ...frame, camera: WHOLE_VIEW }, 0.92);
      const below = row.height + frame.fontSize * 0.9;
      const drawing = drawFromTo(
        chart,
        { ...frame, ...inset(frame, 0, 0, below) },
        step,
        row.keyList !== undefined,
      );
      const middle = frame.y + frame.height - row.height / 2 - 2;
      const free = {
        radius: frame.fontSize * 0.3,
        stroke: frame.theme.edge,
        strokeWidth: hairline(frame),
        dash: '3 3',
      };
      const places = step.places.flatMap((machine, place): Shape<never>[] => {
        const box = row.boxAt(place, middle);
        if (machine === undefined) return [{ type: 'rect', key: `place ${place}`, ...box, ...free }];
        const isMarked = step.showsRatios
          ? step.marked[0]?.machine === machine
          : !step.struck.includes(machine);
        return row.draw(`machine 0/${machine}`, machine, box, { isMarked });
      });
      return { ...drawing, shapes: [...drawing.shapes, ...places] };
    },
    table: () => fromToTable(chart, step),
  };
}

/** One of Hollier's methods from the chart to its line, which the last step shows above the best one. `subject` ends the titles. */
export function hollierSteps(
  chart: FromToChart,
  method: HollierMethod,
  best: BestLine,
  subject: string,
): Steps<LineHit> {
  const name = LINE_NAMES[method];
  const steps = STEPS_OF[method](chart);
  const line = lineOf(chart, steps.at(-1)!.places as number[]);
  return [
    ...steps.map((step) => () => ({
      sentence: step.sentence,
      figure: hollierFigure(chart, step, `${name}: ${subject}`),
    })),
    () => ({
      sentence: compareLines(name, line, best),
      figure: flowDiagram(
        chart,
        [
          { ...line, name },
          { ...best, name: nameOfBestLine(best) },
        ],
        `Line order: ${subject}`,
      ),
    }),
  ];
}
