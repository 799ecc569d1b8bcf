import { range, sum } from '../../arrays';
import { capitalise, formatNumber, named, plural } from '../../format';
import { membershipOf } from '../../grouping/grouping';
import { share } from '../../grouping/measures';
import { labelsOf, type Plant } from '../../model/plant';
import { cutDendrogram } from '../../ordering/cutDendrogram';
import {
  clusterMachines,
  groupsAfter,
  jaccard,
  jaccardTerms,
  LINKAGES,
  mergesAbove,
  type Dendrogram,
  type Linkage,
} from '../../ordering/similarity';
import { KIND_NAMES, type Level } from '../levels';
import { right, wrong } from '../task';
import { drawMatrix, drawUntil } from './draws';
import { misplacedPair, partitionQuestion } from './itemsQuestion';
import { numbersQuestion } from './numbersQuestion';
import { matrixTable, type Question, type QuizKind } from './quiz';

type Group = readonly number[];

/** The planted group of each machine and of each part. */
const RECIPES: Record<Level, { machines: Group; parts: Group; linkages: readonly Linkage[] }> = {
  1: { machines: [0, 0, 1, 1], parts: [0, 0, 0, 1, 1, 1], linkages: ['single'] },
  2: { machines: [0, 0, 0, 1, 1], parts: [0, 0, 0, 0, 1, 1, 1, 1], linkages: ['single', 'complete'] },
  3: { machines: [0, 0, 0, 1, 1, 1], parts: [0, 0, 0, 0, 0, 1, 1, 1, 1], linkages: ['average'] },
};

/** Wide enough that working from rounded coefficients leads to the same tree. */
const CLEAR_GAP = 0.03;

const LINKS: Record<Linkage, { word: string; of: (similarities: number[]) => number }> = {
  single: { word: 'largest', of: (similarities) => Math.max(...similarities) },
  average: { word: 'mean', of: (similarities) => sum(similarities) / similarities.length },
  complete: { word: 'smallest', of: (similarities) => Math.min(...similarities) },
};

const short = (similarity: number) => formatNumber(similarity, 2);
const pairsOf = <Item>(items: readonly Item[]) =>
  items.flatMap((a, place) => items.slice(place + 1).map((b) => [a, b] as const));
const between = ({ common }: Dendrogram, first: Group, second: Group) =>
  first.flatMap((a) => second.map((b) => jaccard(common, a, b)));
const machinesText = (plant: Plant, group: Group) => named('machine', labelsOf(plant.machines, group));

const hasNoTie = (dendrogram: Dendrogram, linkage: Linkage) =>
  dendrogram.merges.every(({ similarity }, done) => {
    const rivals = pairsOf(groupsAfter(dendrogram, done)).filter(
      ([a, b]) => LINKS[linkage].of(between(dendrogram, a, b)) > similarity - CLEAR_GAP,
    );
    return similarity < 1 && rivals.length === 1;
  });

export function coefficientsQuestion(plant: Plant, { common }: Dendrogram): Question {
  const labels = plant.machines.map(({ label }) => label);
  const pairs = pairsOf(range(labels.length));
  const terms = pairs.map(([a, b]) => jaccardTerms(common, a, b));
  const advice = 'Divide by the parts that need either machine, each counted once.';
  const method = (cause: string, valueOf: (both: number, either: number) => number) => ({
    cause,
    advice,
    values: terms.map(([both, either]) => valueOf(both, either)),
  });
  const { length } = plant.parts;
  return numbersQuestion({
    id: 'coefficients',
    name: 'Similarity coefficients',
    question:
      'Work out Jaccard’s similarity coefficient of every two machines, as a fraction or to two decimal places.',
    grid: { corner: 'Machine', rows: labels.slice(0, -1), columns: labels.slice(1) },
    entries: pairs.map(([a, b], pair) => ({
      label: `Similarity of ${labels[a]} and ${labels[b]}`,
      key: jaccard(common, a, b),
      decimals: 2,
      at: [a, b - 1],
      arithmetic: `${terms[pair]![0]} on both / ${terms[pair]![1]} on either`,
    })),
    mistakes: [
      method('counted the shared parts twice below the line', (both, either) => share(both, either + both)),
      method('divided by all the parts in the plant', (both) => both / length),
      method('left the shared parts out below the line', (both, either) => share(both, either - both)),
      method('counted the shared parts without dividing', (both) => both),
      method(
        'counted parts that need neither machine as a match',
        (both, either) => (length - either + both) / length,
      ),
      method('counted the shared parts twice above and below', (both, either) =>
        share(2 * both, either + both),
      ),
    ],
    rule: 'Divide the parts that need both machines by the parts that need either.',
    conclusion: 'A coefficient is 1 for machines with the same parts, and 0 for machines that share none.',
  });
}

export function mergesQuestion(plant: Plant, dendrogram: Dendrogram, linkage: Linkage): Question {
  const { word } = LINKS[linkage];
  const rule = `By ${linkage} linkage, the similarity of two groups is the ${word} coefficient between their machines.`;
  const groupText = (group: Group) => `{${labelsOf(plant.machines, group).join(', ')}}`;
  const coefficients = pairsOf(range(plant.machines.length)).map(([a, b]) =>
    jaccard(dendrogram.common, a, b),
  );
  return numbersQuestion({
    id: 'merges',
    name: 'The dendrogram',
    question: `Build the dendrogram by ${linkage} linkage: join the two most similar groups, again and again. At what similarity is each join made?`,
    uses: ['coefficients'],
    picture: { type: 'dendrogram', dendrogram },
    entries: dendrogram.merges.map(({ first, second, similarity }, done) => {
      const links = between(dendrogram, first, second).map(short);
      return {
        label: `Join ${done + 1}`,
        key: similarity,
        decimals: 2,
        // A mean of rounded coefficients is rounded twice.
        tolerance: linkage === 'average' && links.length > 1 ? 0.01 : undefined,
        arithmetic:
          links.length > 1
            ? `${groupText(first)} with ${groupText(second)}, at the ${word} of ${links.join(', ')}`
            : `the coefficient of ${machinesText(plant, [...first, ...second])}`,
      };
    }),
    mistakes: [
      ...LINKAGES.filter((other) => other !== linkage).map((other) => ({
        cause: `used ${other} linkage`,
        values: clusterMachines(plant, other).merges.map(({ similarity }) => similarity),
        advice: rule,
      })),
      {
        cause: 'listed the largest coefficients',
        values: coefficients.sort((a, b) => b - a),
        advice: 'Two machines that are already in one group do not join again.',
      },
    ],
    rule,
    conclusion: 'The later a join, the less alike its groups are.',
  });
}

function cutQuestion(plant: Plant, dendrogram: Dendrogram, cut: number): Question {
  const key = groupsAfter(dendrogram, mergesAbove(dendrogram, cut));
  const rule = `Keep only the joins at ${cut} or above.`;
  return partitionQuestion({
    id: 'cut',
    name: 'Cut the dendrogram',
    question: `Cut the dendrogram at a similarity of ${cut}. Which machines stay together?`,
    uses: ['merges'],
    picture: { type: 'dendrogram', dendrogram, cut },
    noun: 'machine',
    items: plant.machines.map(({ label }) => label),
    key,
    working: [`${rule} They leave ${key.map((group) => machinesText(plant, group)).join('; ')}.`],
    judge(answer) {
      const pair = misplacedPair(answer, key);
      if (!pair) return right(`The cut leaves ${plural(key.length, 'group')} of machines.`);
      const { a, b, belongTogether } = pair;
      const { similarity } = dendrogram.merges.find(({ first, second }) =>
        [a, b].every((machine) => first.includes(machine) || second.includes(machine)),
      )!;
      return wrong(
        `${capitalise(machinesText(plant, [a, b]))} come together at ${short(similarity)}, ${belongTogether ? 'above the cut, so they are in one group' : 'below the cut, so they are apart'}.`,
      );
    },
    help(answer) {
      const machine =
        misplacedPair(answer, key)?.a ?? key.flat().find((one) => !answer.flat().includes(one))!;
      return `${rule} Follow them from ${machinesText(plant, [machine])}: what they reach is its group.`;
    },
  });
}

const operationsIn = (plant: Plant, part: number, group: Group) =>
  plant.parts[part]!.needs.filter((machine) => group.includes(machine)).length;

function familiesQuestion(plant: Plant, dendrogram: Dendrogram, cut: number): Question {
  const grouping = cutDendrogram(plant, dendrogram, cut);
  const key = grouping.map(({ parts }) => parts);
  const cellOf = membershipOf(grouping).parts;
  const reason = (part: number) => {
    const { machines } = grouping[cellOf[part]!]!;
    const { label, needs } = plant.parts[part]!;
    return `part ${label} has ${operationsIn(plant, part, machines)} of its ${plural(needs.length, 'operation')} on ${machinesText(plant, machines)}`;
  };
  return partitionQuestion({
    id: 'families',
    name: 'Part families',
    question:
      'Each part joins the group of machines that has most of its operations. What are the part families?',
    uses: ['cut'],
    picture: { type: 'grouping', grouping },
    noun: 'part',
    items: plant.parts.map(({ label }) => label),
    key,
    working: grouping.map(
      ({ machines, parts }) =>
        `${capitalise(machinesText(plant, machines))}: ${named('part', labelsOf(plant.parts, parts))}`,
    ),
    judge(answer) {
      const pair = misplacedPair(answer, key);
      if (!pair) return right('Each family and its machines make a cell.');
      return wrong(
        `${capitalise(reason(pair.a))}, and ${reason(pair.b)}. So they are in ${pair.belongTogether ? 'one family' : 'different families'}.`,
      );
    },
    help(answer) {
      const part =
        misplacedPair(answer, key)?.b ?? [...cellOf.keys()].find((one) => !answer.flat().includes(one))!;
      return `Count down a part’s column, group by group: ${reason(part)}.`;
    },
  });
}

export const similarityQuiz: QuizKind = {
  name: KIND_NAMES.similarity,
  levels: {
    1: '4 machines, 6 parts and single linkage.',
    2: '5 machines, 8 parts, single or complete linkage, and the families.',
    3: '6 machines, 9 parts and average linkage.',
  },
  create(level, seed) {
    const recipe = RECIPES[level];
    const linkage = recipe.linkages[seed % recipe.linkages.length]!;
    const { plant, dendrogram, cut } = drawUntil(seed, (draws) => {
      const groups = { machines: draws.shuffled(recipe.machines), parts: draws.shuffled(recipe.parts) };
      const plant = drawMatrix(draws, groups, { inside: 0.75, outside: 0.15 });
      if (!plant) return undefined;
      const dendrogram = clusterMachines(plant, linkage);
      const [above, below] = dendrogram.merges.slice(-2).map(({ similarity }) => similarity) as [
        number,
        number,
      ];
      const cut = Math.round((above + below) * 10) / 20;
      if (Math.min(above - cut, cut - below) < CLEAR_GAP || !hasNoTie(dendrogram, linkage)) return undefined;
      const [one, other] = cutDendrogram(plant, dendrogram, cut);
      const hasHome = (part: number) =>
        operationsIn(plant, part, one!.machines) !== operationsIn(plant, part, other!.machines);
      const isClear = level === 1 || range(plant.parts.length).every(hasHome);
      const isLinked =
        below > 0 ||
        (linkage === 'complete' && between(dendrogram, one!.machines, other!.machines).some(Boolean));
      const areCells = [one!, other!].every(({ machines, parts }) => machines.length > 1 && parts.length > 1);
      return isClear && isLinked && areCells ? { plant, dendrogram, cut } : undefined;
    });
    return {
      plant,
      statement: `Group these machines by their similarity, with ${linkage} linkage.`,
      tables: [matrixTable(plant)],
      questions: [
        coefficientsQuestion(plant, dendrogram),
        mergesQuestion(plant, dendrogram, linkage),
        cutQuestion(plant, dendrogram, cut),
        ...(level > 1 ? [familiesQuestion(plant, dendrogram, cut)] : []),
      ],
    };
  },
};
