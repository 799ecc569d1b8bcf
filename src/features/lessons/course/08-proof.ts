import type { Entrant } from '../../../state/race';
import type { Lesson } from '../lesson';

const DRAWS = 10_000;

const entrants = (...methods: string[]) =>
  methods.map((method): Entrant => ({
    method,
    options: method === 'uniform' ? { draws: DRAWS } : {},
    seeds: [1],
  }));

const race = (...methods: string[]) => ({
  plant: 'fourteen-parts',
  tab: 'optimise',
  settings: {
    'optimise.view': 'race',
    'race.methods': methods.join(),
    'race.plan': 'draws',
    'race.draws': DRAWS,
  },
});

export default {
  id: 'proof',
  title: 'Smarter searches, and proof',
  summary: 'Learn as you go, and know when to stop.',
  steps: [
    {
      title: 'Keep what is good',
      scene: race('uniform', 'greedy'),
      text: 'Random draws learn nothing from each other. [[greedy search|Greedy search]] draws a coarse layout, keeps its cells, and searches each as a smaller plant. The chart counts effort in [[evaluation|evaluations]].',
      task: {
        ask: 'Race it against 10,000 uniform draws.',
        solution: { race: entrants('uniform', 'greedy') },
        outcome:
          'With [[seed]] 1, the draws end at 312.5 and the greedy search at 295. It can be unlucky, though: its first division is never undone.',
      },
    },
    {
      title: 'Breed, or wander',
      scene: race('genetic', 'anneal'),
      text: 'A [[genetic algorithm]] breeds layouts, and a child inherits whole families. [[simulated annealing|Simulated annealing]] changes one layout a little at a time. It sometimes accepts a worse one, to climb out of a [[local optimum]].',
      task: {
        ask: 'Race the two.',
        solution: { race: entrants('genetic', 'anneal') },
        outcome: 'Both reach 295, after trying only a small share of the 190,899,322 layouts.',
      },
    },
    {
      title: 'Found is not proven',
      scene: { ...race('greedy', 'genetic', 'anneal'), race: entrants('greedy', 'genetic', 'anneal') },
      text: 'Three quite different searches all end at 295. The optimum in the chart and the table comes from another method: they cannot see it.',
      question: {
        ask: 'Does that show that no layout is cheaper?',
        choices: [
          {
            text: 'Yes, since they agree',
            why: 'It is good evidence, but all three could have missed the same well-hidden layout.',
          },
          {
            text: 'Yes, if they run for long enough',
            why: 'More time makes a miss less likely, but they never know what they have not seen.',
          },
          {
            text: 'No',
            isRight: true,
            why: 'A layout shows only that the optimum costs no more. A proof must speak for every layout that was not tried.',
          },
        ],
      },
    },
    {
      title: 'Proof without trying them all',
      scene: race('exact'),
      text: 'A layout costs the sum of its cells. So the best layout of any set of parts is one family, plus the best layout of the rest. Work up from small sets to large, and nothing is solved twice.',
      task: {
        ask: 'Run the exact method.',
        solution: { race: entrants('exact') },
        outcome:
          '295 is [[proven optimal]]. The parts can form only 16,383 different families, against 190,899,322 layouts.',
      },
    },
    {
      title: 'Bounds and gaps',
      scene: { plant: 'fourteen-parts', tab: 'optimise', controls: true },
      text: 'This plant is proven at once, but a large one has too many families even for that. The exact method then works out a [[lower bound]], and raises it until it meets the best layout found. If time runs out first, the app shows the [[gap]] in place of “proven optimal”.',
      question: {
        ask: 'On a larger plant, a search stops with a layout at 300 and a bound of 285. What do you know?',
        choices: [
          {
            text: 'Some layout costs 285',
            why: 'A bound says only that none costs less. There may be nothing near it.',
          },
          {
            text: 'At most 5% is left to save',
            isRight: true,
            why: 'The optimum lies between 285 and 300. Your layout may even be optimal, with only the proof missing.',
          },
          {
            text: 'The layout is not optimal',
            why: 'It may well be. A gap can come from a weak bound as easily as from a poor layout.',
          },
        ],
      },
    },
  ],
  references: ['kirkpatrick', 'barnhart'],
} satisfies Lesson;
