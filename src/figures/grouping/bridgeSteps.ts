import { capitalise, formatPercent, named, plural } from '../../core/format';
import { inWholePlant } from '../../core/grouping/bridge';
import { formatMeasure } from '../../core/grouping/formulas';
import { numberOfCell, orderOf, type Grouping } from '../../core/grouping/grouping';
import { exceptionalOperations, measureGrouping } from '../../core/grouping/measures';
import { arrangeAfter, layoutOf, type Arrangement } from '../../core/model/arrange';
import { isCheaper } from '../../core/model/cost';
import { duplicatesText } from '../../core/model/explain';
import { brokenLimits, hasLimits } from '../../core/model/limits';
import { labelsOf, type Plant } from '../../core/model/plant';
import { purchasesOf } from '../../core/model/purchases';
import { setSharedApart } from '../../core/model/sharedApart';
import { formatMoney } from '../../core/model/units';
import type { Axis } from '../../core/roc/rankOrder';
import type { Step, Steps } from '../kit/figure';
import { sideBySide } from '../kit/sideBySide';
import { dividedMachines, dividedScene, divisionText } from '../matrix/layoutSteps';
import { matrixFigure } from '../matrix/matrixFigure';
import { oriented } from '../matrix/orientation';
import type { MatrixScene, Place } from '../matrix/scene';
import { layoutScene } from '../matrix/scenes';
import { lineOf, withLines } from '../ordering/lineScene';
import { groupingStep, type NamedGrouping } from './groupingFigure';
import { groupingScene } from './groupingScene';

/** The layout to compare with. */
export interface Cheapest {
  readonly layout: Arrangement;
  readonly isProven: boolean;
}

function nameOfCheapest({ layout, isProven }: Cheapest): string {
  if (hasLimits(layout.problem.limits))
    return isProven ? 'the cheapest within the limits' : 'the best found within the limits';
  return isProven ? 'the cheapest layout' : 'the cheapest layout found';
}

const costOf = ({ problem, cost }: Arrangement) => formatMoney(problem.plant, cost, 2);
const purchaseOf = ({ cells, duplicateCount }: Arrangement) =>
  `${plural(cells.length, 'cell')} with ${duplicatesText(duplicateCount)}`;

function lackStep(plant: Plant, grouping: Grouping, rowAxis: Axis): Step<Place> {
  const exceptions = exceptionalOperations(plant, grouping);
  const lacks = grouping.flatMap(({ parts }, cell) => {
    const family = new Set(parts);
    const machines = new Set(exceptions.filter(({ part }) => family.has(part)).map(({ machine }) => machine));
    return machines.size > 0 ? [{ cell, machines: [...machines] }] : [];
  });
  const lacking = new Set(exceptions.map(({ machine }) => machine));
  const { machines } = orderOf(grouping);
  const scene = groupingScene(plant, grouping, 'The machines that cells lack', rowAxis);
  // The scene is already turned, so its rows may be the parts.
  const side = scene.isTransposed ? 'parts' : 'machines';
  const gutter = scene.isTransposed ? scene.columnNotes : scene.rowNotes;
  const lit = withLines(scene, side, (place) => ({ isLit: lacking.has(machines[place]!) }), gutter);
  const which =
    lacks.length <= 3 && lacks.every((lack) => lack.machines.length <= 4)
      ? lacks
          .map(
            (lack) =>
              `cell ${numberOfCell(grouping, lack.cell) + 1} lacks ${named('machine', labelsOf(plant.machines, lack.machines))}`,
          )
          .join('; ')
      : `${plural(lacks.length, 'cell')} must have ${plural(lacks.flatMap((lack) => lack.machines).length, 'more machine')}`;
  return { sentence: `Keep the families, but let no part travel: ${which}.`, figure: matrixFigure(lit) };
}

function verdict(bridged: Arrangement, cheapest: Cheapest, efficacy: number): string {
  const { layout, isProven } = cheapest;
  const lead = `With efficacy ${formatMeasure(efficacy)}, this grouping’s layout costs ${costOf(bridged)}`;
  const other = nameOfCheapest(cheapest);
  if (brokenLimits(bridged.problem, bridged).length > 0)
    return `${lead} but breaks the limits; ${other} costs ${costOf(layout)}.`;
  if (isCheaper(bridged.cost, layout.cost))
    return `${lead}, which is less than the ${costOf(layout)} of ${other} so far.`;
  if (!isCheaper(layout.cost, bridged.cost))
    return `${lead}, the same as ${other}${isProven ? ': here these families cannot be beaten' : ''}.`;
  const excess = layout.cost > 0 ? formatPercent(bridged.cost / layout.cost - 1) : costOf(bridged);
  return `${lead}: ${excess} more than ${other}, where ${purchaseOf(layout)} ${layout.cells.length === 1 ? 'costs' : 'cost'} ${costOf(layout)}.`;
}

/** From a grouping to its layout `bridged`, and last that layout beside the cheapest, unless no layout fits the limits. */
export function bridgeSteps(
  shown: NamedGrouping,
  bridged: Arrangement,
  cheapest: Cheapest | undefined,
  rowAxis: Axis,
): Steps<Place> {
  const { grouping } = shown;
  const { problem, duplicateCount, price, machineTerm, partTerm } = bridged;
  const plant = setSharedApart(problem.plant);
  const divides = dividedMachines(bridged).length > 0;
  const { exceptional, efficacy } = measureGrouping(plant, grouping);
  const figureOf = (scene: MatrixScene) => matrixFigure(oriented(scene, rowAxis));
  const divide = (): Step<Place> => ({
    sentence: `Give each cell its own copy: ${divisionText(bridged, lineOf('machines', rowAxis))}`,
    figure: figureOf(dividedScene(bridged, orderOf(inWholePlant(problem.plant, grouping)))),
  });
  const priced = (): Step<Place> => {
    const result = purchasesOf(problem.plant, bridged).length === 0 ? ', so nothing is bought' : '';
    let lead = `${exceptional > 0 ? 'Moving machines is enough' : 'No part travelled'}${result}`;
    if (duplicateCount > 0) lead = 'No part travels now';
    const terms = `${formatMoney(problem.plant, price, 2)} for machines + ${formatMoney(problem.plant, machineTerm + partTerm, 2)} for the size of the cells`;
    return {
      sentence: `${lead}: ${purchaseOf(bridged)}, at ${terms} = ${costOf(bridged)}.`,
      figure: figureOf(layoutScene(bridged, 'The grouping as a layout')),
    };
  };
  const beside = (cheapest: Cheapest): Step<Place> => ({
    sentence: verdict(bridged, cheapest, efficacy),
    figure: sideBySide('layouts', 'The grouping as a layout, beside the cheapest', [
      { ...figureOf(layoutScene(bridged, `From the grouping: ${costOf(bridged)}`)), legend: [] },
      {
        ...figureOf(
          layoutScene(
            arrangeAfter({ ...bridged, problem: cheapest.layout.problem }, layoutOf(cheapest.layout)),
            `${capitalise(nameOfCheapest(cheapest))}: ${costOf(cheapest.layout)}`,
          ),
        ),
        legend: [],
      },
    ]),
  });
  return [
    () => groupingStep(plant, shown, 'The grouping has', rowAxis),
    ...(divides ? [() => lackStep(plant, grouping, rowAxis), divide] : []),
    priced,
    ...(cheapest ? [() => beside(cheapest)] : []),
  ];
}
