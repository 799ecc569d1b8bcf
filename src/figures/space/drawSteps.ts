import { range } from '../../core/arrays';
import { formatCount, formatNumber, formatPercent, listOf, plural } from '../../core/format';
import { arrange } from '../../core/model/arrange';
import { labelsOf } from '../../core/model/plant';
import type { Layout, Problem } from '../../core/model/problem';
import { formatMoney } from '../../core/model/units';
import { bell, stirlingTable } from '../../core/partitions/counting';
import { tracePolarisedDraw, traceUniformDraw, type WilfStep } from '../../core/partitions/drawTraces';
import { partitionText } from '../../core/partitions/firstParts';
import { polarisedChance } from '../../core/partitions/samplers';
import type { Figure, Step, Steps } from '../kit/figure';
import { matrixFigure } from '../matrix/matrixFigure';
import { layoutScene, orderScene } from '../matrix/scenes';
import { families, layouts, stirlingNumbers } from './countingSteps';
import { withStrip, type Strip } from './familyStrip';
import { numberTableFigure, type Mark } from './numberTable';

const MAX_TEXT_LENGTH = 40;

const gather = (count: number, placed: readonly { part: number; family: number }[]): number[][] =>
  range(count).map((index) => placed.filter(({ family }) => family === index).map(({ part }) => part));

/** The drawn layout as cells, each in its family's colour. */
function outcome(problem: Problem, layout: Layout): { figure: Figure; words: string } {
  const arranged = arrange(problem, layout);
  const cells = layout.map((family, colour) => ({
    ...arranged.cells.find(({ parts }) => parts.includes(family[0]!))!,
    parts: family,
    colour,
    name: `Family ${colour + 1}`,
  }));
  const text = partitionText(problem.plant.parts, layout);
  return {
    figure: matrixFigure(layoutScene({ ...arranged, cells }, '')),
    words: `${text.length > MAX_TEXT_LENGTH ? 'The layout' : `The layout ${text}`} costs ${formatMoney(problem.plant, arranged.cost)} as drawn`,
  };
}

function placingSentence(
  { parts: n, families: k, opens, family }: WilfStep,
  label: string,
  table: bigint[][],
): string {
  const [all, opening] = [table[n]![k]!, table[n - 1]![k - 1]!];
  if (n === 1) return `Part ${label} is the last, and completes family 1.`;
  if (k === 1) return `Only one family is still open, so part ${label} joins family 1.`;
  if (k === n)
    return `There are as many open families as parts left, so part ${label} completes family ${k}.`;
  const odds = `Part ${label} completes family ${k} with a chance of ${formatCount(opening)} in ${formatCount(all)}`;
  return opens
    ? `${odds}, and this time it does.`
    : `${odds}. This time it does not, and joins family ${family + 1}, picked evenly from the ${k} still open.`;
}

/** Wilf's method: the number of families first, then a path up the Stirling table that places one part a row. */
export function uniformDrawSteps(problem: Problem, title: string, seed: number): Steps<never> {
  const { parts } = problem.plant;
  const n = parts.length;
  const trace = traceUniformDraw(n, seed);
  const k = trace[0]!.families;
  const [numbers, table, total] = [stirlingNumbers(n), stirlingTable(n), bell(n)];
  const spots = trace.map((at) => ({ row: at.parts - 1, column: at.families - 1 }));
  const placed = trace.map((at) => ({ part: at.parts - 1, family: at.family }));
  const strip = (count: number): Strip => ({
    parts,
    order: range(n),
    families: gather(k, placed.slice(0, count).reverse()),
  });
  const walked = (count: number) => {
    const path = spots.slice(0, count + 1);
    return numberTableFigure({
      ...numbers,
      path,
      marks: path.map((spot, index): Mark => ({
        ...spot,
        colour: 'accent',
        isSource: index === count && count > 0,
      })),
    });
  };
  const step = (sentence: string, figure: Figure, below: Strip): Step<never> => ({
    sentence,
    figure: withStrip(figure, title, below),
  });
  return [
    () =>
      step(
        `Row ${n} sorts the ${layouts(total)} by their number of families. Draw that number first, each in proportion to its entry.`,
        numberTableFigure({ ...numbers, litRow: n - 1 }),
        { ...strip(0), families: [] },
      ),
    () =>
      step(
        `The draw gives ${families(k)}, which had a chance of ${formatCount(table[n]![k]!)} in ${formatCount(total)}, or ${formatPercent(Number(table[n]![k]!) / Number(total))}.`,
        walked(0),
        strip(0),
      ),
    ...trace.map(
      (at, index) => () =>
        step(placingSentence(at, parts[at.parts - 1]!.label, table), walked(index + 1), {
          ...strip(index + 1),
          lit: at.parts - 1,
        }),
    ),
    () => {
      const { figure, words } = outcome(problem, strip(n).families);
      return step(
        `${words}. Like every other, it had a chance of 1 in ${formatCount(total)}.`,
        figure,
        strip(n),
      );
    },
  ];
}

/** The shuffle, and then a coin for each part after the first. */
export function polarisedDrawSteps(problem: Problem, title: string, seed: number): Steps<never> {
  const { plant } = problem;
  const n = plant.parts.length;
  const trace = tracePolarisedDraw(n, seed);
  const shuffled = trace.map(({ part }) => part);
  const isHeads = (index: number) => trace[index]!.family === trace[index - 1]!.family;
  const strip = (count: number, order = shuffled): Strip => ({
    parts: plant.parts,
    order,
    families: gather((trace[count - 1]?.family ?? -1) + 1, trace.slice(0, count)),
    coins: new Map(
      range(count)
        .slice(1)
        .map((index) => [shuffled[index]!, isHeads(index) ? 'heads' : 'tails']),
    ),
  });
  const step = (sentence: string, count: number, order = shuffled): Step<never> => {
    const scene = orderScene(plant, { machines: range(plant.machines.length), parts: order }, '');
    const columns = scene.columns.map((column, place) => ({
      ...column,
      colour: place < count ? trace[place]!.family : undefined,
    }));
    return {
      sentence,
      figure: withStrip(matrixFigure({ ...scene, columns }), title, {
        ...strip(count, order),
        lit: shuffled[count - 1],
      }),
    };
  };
  const labels = labelsOf(plant.parts, shuffled);
  const coinSentence = (index: number) => {
    if (index === 0) return `Part ${labels[0]} starts the first family.`;
    return isHeads(index)
      ? `Heads: part ${labels[index]} joins the family of part ${labels[index - 1]}.`
      : `Tails: part ${labels[index]} starts family ${trace[index]!.family + 1}.`;
  };
  return [
    () =>
      step(
        `A polarised draw of ${plural(n, 'part')} takes one shuffle and ${plural(n - 1, 'toss', 'tosses')} of a coin.`,
        0,
        range(n),
      ),
    () => step(`The shuffle gives ${listOf(labels, n)}.`, 0),
    ...range(n).map((index) => () => step(coinSentence(index), index + 1)),
    () => {
      const layout = strip(n).families;
      const { figure, words } = outcome(problem, layout);
      return {
        sentence: `${words}. It had a chance of 1 in ${formatNumber(1 / polarisedChance(layout), 1)}, where a uniform draw gives 1 in ${formatCount(bell(n))}.`,
        figure: withStrip(figure, title, strip(n)),
      };
    },
  ];
}
