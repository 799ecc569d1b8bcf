import { greatest, least } from 'd3';
import { range } from '../../core/arrays';
import { capitalise, formatNumber, joinNames, listOf, plural } from '../../core/format';
import { formatMeasure } from '../../core/grouping/formulas';
import { measureGrouping } from '../../core/grouping/measures';
import { labelsOf, type Plant } from '../../core/model/plant';
import { cutDendrogram } from '../../core/ordering/cutDendrogram';
import {
  groupsAfter,
  jaccard,
  jaccardTerms,
  mergesAbove,
  type Dendrogram,
  type Linkage,
  type Merge,
} from '../../core/ordering/similarity';
import type { Axis } from '../../core/roc/rankOrder';
import type { GroupingHit } from '../grouping/groupingFigure';
import { groupingScene } from '../grouping/groupingScene';
import type { Step, Steps, Table } from '../kit/figure';
import { matrixFigure } from '../matrix/matrixFigure';
import { givenStep } from '../matrix/rocSteps';
import { formatSimilarity, jaccardFigure, jaccardScene, type JaccardTable } from './jaccardFigure';
import { nameOf } from './lineScene';
import { withDendrogram } from './dendrogram';

export interface Clustering {
  readonly dendrogram: Dendrogram;
  readonly linkage: Linkage;
  readonly cut: number;
}

const groupName = (plant: Plant, group: readonly number[]) =>
  group.length === 1
    ? nameOf(plant, 'machines', group[0]!)
    : `{${listOf(labelsOf(plant.machines, group), 5).replace(/ and (?!\d+ more$)/, ', ')}}`;

function tableStep(plant: Plant, { common, merges }: Dendrogram): Step<GroupingHit> {
  const table = {
    plant,
    common,
    order: range(plant.machines.length),
    title: 'Jaccard similarity of the machines',
  };
  if (!merges[0])
    return { sentence: 'One machine has no other to be compared with.', figure: jaccardFigure(table) };
  const [a, b] = [merges[0].first[0]!, merges[0].second[0]!];
  const [both, either] = jaccardTerms(common, a, b);
  return {
    sentence:
      'For every two machines, divide the parts that need both by the parts that need either: ' +
      `machines ${listOf(labelsOf(plant.machines, [a, b]))} score ${both} / ${either} = ${formatSimilarity(merges[0].similarity)}.`,
    figure: jaccardFigure({ ...table, marked: { row: a, column: b, rows: 1, columns: 1 } }),
  };
}

function mergeSentence(
  plant: Plant,
  { dendrogram, linkage }: Clustering,
  { first, second, similarity }: Merge,
) {
  const joining = `${capitalise(groupName(plant, first))} and ${groupName(plant, second)} join at ${formatSimilarity(similarity)}`;
  const pairs = first.flatMap((a) => second.map((b) => [a, b] as const));
  if (pairs.length === 1) return `${joining}, the highest similarity that is left.`;
  if (linkage === 'average')
    return `${joining}, the mean similarity of their ${plural(pairs.length, 'pair')}.`;
  const pair = (linkage === 'single' ? greatest : least)(pairs, ([a, b]) =>
    jaccard(dendrogram.common, a, b),
  )!;
  const which = linkage === 'single' ? 'most' : 'least';
  return `${joining}, the similarity of their ${which} alike pair, machines ${listOf(labelsOf(plant.machines, pair))}.`;
}

const mergesTable = (plant: Plant, merges: readonly Merge[], kept?: number): Table => ({
  columns: ['Merge', 'Machines', 'Joined by', 'Similarity', ...(kept === undefined ? [] : ['At the cut'])],
  rows: merges.map(({ first, second, similarity }, index) => [
    String(index + 1),
    ...[first, second].map((group) => joinNames(labelsOf(plant.machines, group))),
    formatNumber(similarity),
    ...(kept === undefined ? [] : [index < kept ? 'kept' : 'cut']),
  ]),
});

function mergeStep(plant: Plant, clustering: Clustering, done: number): Step<GroupingHit> {
  const { dendrogram, linkage } = clustering;
  const { common, leaves, merges } = dendrogram;
  const merge = merges[done - 1]!;
  const [rows, columns, row] = [merge.first.length, merge.second.length, leaves.indexOf(merge.first[0]!)];
  const table: JaccardTable = {
    plant,
    common,
    order: leaves,
    title: `${capitalise(linkage)} linkage: merge ${done} of ${merges.length}`,
    marked: { row, column: row + rows, rows, columns },
    groups: groupsAfter(dendrogram, done)
      .filter(({ length }) => length > 1)
      .map((group) => {
        const start = leaves.indexOf(group[0]!);
        return { row: start, column: start, rows: group.length, columns: group.length };
      }),
  };
  const figure = withDendrogram(jaccardFigure(table), jaccardScene(table), { dendrogram, done });
  return {
    sentence: mergeSentence(plant, clustering, merge),
    figure: { ...figure, table: () => mergesTable(plant, merges.slice(0, done)) },
  };
}

function cutStep(plant: Plant, { dendrogram, linkage, cut }: Clustering, rowAxis: Axis): Step<GroupingHit> {
  const { merges } = dendrogram;
  const grouping = cutDendrogram(plant, dendrogram, cut);
  const named = groupingScene(
    plant,
    grouping,
    `${capitalise(linkage)} linkage: the dendrogram and its cut`,
    rowAxis,
  );
  const scene = {
    ...named,
    boxes: named.boxes?.map((box) => ({ ...box, name: undefined })),
    rowNotes: undefined,
    columnNotes: { reserve: '0' },
  };
  const figure = withDendrogram(matrixFigure(scene), scene, { dendrogram, done: merges.length, cut });
  return {
    sentence:
      `A cut at ${formatNumber(cut)} leaves ${plural(grouping.length, 'group')} of machines, and each part joins ` +
      `the one with most of its operations: efficacy ${formatMeasure(measureGrouping(plant, grouping).efficacy)}.`,
    figure: { ...figure, table: () => mergesTable(plant, merges, mergesAbove(dendrogram, cut)) },
  };
}

/** The Jaccard table, one step for each merge, and last the cut. */
export const similaritySteps = (plant: Plant, clustering: Clustering, rowAxis: Axis): Steps<GroupingHit> => [
  () => givenStep(plant, rowAxis),
  () => tableStep(plant, clustering.dendrogram),
  ...clustering.dendrogram.merges.map((_, merge) => () => mergeStep(plant, clustering, merge + 1)),
  () => cutStep(plant, clustering, rowAxis),
];
