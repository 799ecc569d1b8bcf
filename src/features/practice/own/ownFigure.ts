import { givenOrder, rowAxisOf, type Plant } from '../../../core/model/plant';
import type { OwnStep, Review } from '../../../core/practice/ownWorking';
import { groupingFigure } from '../../../figures/grouping/groupingFigure';
import type { Figure } from '../../../figures/kit/figure';
import { matrixFigure } from '../../../figures/matrix/matrixFigure';
import { layoutScene, orderScene } from '../../../figures/matrix/scenes';
import { figureOf } from '../quiz/pictures';
import { passScene } from '../scenes';

/** The cells or the layout that a step is about. A dendrogram is an answer, and waits until its step is right. */
function resultFigure(plant: Plant, steps: readonly OwnStep[], review: Review): Figure | undefined {
  const isWrong = review.outcome === 'wrong';
  const { layout, question } = steps[(isWrong ? review.step : review.rightSteps.at(-1)) ?? -1] ?? {};
  const picture = question?.picture;
  if (layout) return matrixFigure(layoutScene(layout, question!.name));
  if (picture?.type === 'grouping')
    return groupingFigure(plant, picture.grouping, 'The cells', rowAxisOf(plant));
  return picture && !isWrong ? figureOf(plant, picture) : undefined;
}

/** The matrix as the step under review finds it. Until there is one, it is as given. */
export function ownFigure(plant: Plant, steps: readonly OwnStep[], review?: Review): Figure {
  const sorted = steps.findLast(({ pass }) => pass)?.pass?.after;
  const result = review && resultFigure(plant, steps, review);
  if (result) return result;
  if (!review || !sorted) return matrixFigure(orderScene(plant, givenOrder(plant), 'The matrix as given'));
  const { pass, question } = steps[review.step ?? -1] ?? {};
  if (!pass) return matrixFigure(orderScene(plant, sorted, 'The matrix in rank order'));
  const title = `The matrix before step ${review.step! + 1}: ${question!.name}`;
  const hasValues = steps.some((step) => step.pass === pass && step.question.form.type === 'numbers');
  const isValues = question!.form.type === 'numbers';
  const isFaulty = (place: number) =>
    isValues && review.outcome === 'wrong' && review.faulty.includes(pass.before[pass.axis][place]!);
  const scene = passScene(plant, pass, {
    title,
    showsValues: hasValues && !isValues && review.outcome === 'wrong',
    showsWeights: hasValues,
    lookAt: (place) => (isFaulty(place) ? { colour: 'bad' } : {}),
  });
  return matrixFigure({ ...scene, rowAxis: plant.rowAxis });
}
