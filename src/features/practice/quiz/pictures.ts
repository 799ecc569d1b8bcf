import { lineOf } from '../../../core/flow/line';
import type { Plant } from '../../../core/model/plant';
import type { Picture } from '../../../core/practice/quiz/quiz';
import { flowDiagram } from '../../../figures/flow/flowDiagram';
import { groupingFigure } from '../../../figures/grouping/groupingFigure';
import type { Figure } from '../../../figures/kit/figure';
import { withDendrogram } from '../../../figures/ordering/dendrogram';
import { jaccardFigure, jaccardScene } from '../../../figures/ordering/jaccardFigure';

export function figureOf(plant: Plant, picture: Picture): Figure {
  if (picture.type === 'grouping') return groupingFigure(plant, picture.grouping, 'The cells', 'machines');
  if (picture.type === 'line')
    return flowDiagram(picture.chart, [{ name: '', ...lineOf(picture.chart, picture.order) }], 'The line');
  const { dendrogram, cut } = picture;
  const table = { plant, common: dendrogram.common, order: dendrogram.leaves, title: 'The dendrogram' };
  return withDendrogram(jaccardFigure(table), jaccardScene(table), {
    dendrogram,
    done: dendrogram.merges.length,
    cut,
  });
}
