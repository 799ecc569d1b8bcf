import type { Lesson } from '../lesson';

export default {
  id: 'counting',
  title: 'Choosing families',
  summary: 'Bell numbers and exhaustive search.',
  steps: [
    {
      title: 'Choose them yourself',
      scene: {
        plant: 'five-parts',
        tab: 'whatif',
        settings: { 'whatif.view': 'own' },
        families: [['A', 'B', 'C'], ['D'], ['E']],
      },
      text: 'A [[layout]] is just a way to share the parts among [[family|families]]. Here are the families at which splitting stopped, at 47.3. Splitting can only divide a family, but you can move any part anywhere.',
      task: {
        ask: 'Drag parts between cells until you reach the optimum.',
        goal: { ownCost: 41.5 },
        solution: { families: [['A'], ['B', 'D'], ['C', 'E']] },
        outcome:
          '41.5. You never chose a machine, yet each cell has those that it needs. How can the app know that this is the optimum? One way is to try every layout.',
      },
    },
    {
      title: 'List every layout',
      scene: {
        plant: 'roc-first',
        tab: 'space',
        settings: { 'space.view': 'enumerate', 'space.tree.step': 2, 'space.separate': false },
      },
      text: 'Place the parts one at a time. Each joins a family that is there already, or starts a new one. That gives every layout exactly once: 3 parts have 5.',
      question: {
        ask: 'How many layouts are there once part D is placed?',
        choices: [
          {
            text: '10',
            why: 'Part D has more than 2 choices wherever there is more than one family to join.',
          },
          {
            text: '15',
            isRight: true,
            why: 'It can join any family or start its own: 2 + 3 + 3 + 3 + 4 = 15.',
          },
          {
            text: '20',
            why: 'Only the layout with 3 families gives part D 4 choices. The others give fewer.',
          },
        ],
        reveal: { settings: { 'space.tree.step': -1 } },
      },
    },
    {
      title: 'Count without listing',
      scene: { plant: 'nine-parts', tab: 'space', settings: { 'space.rows': 4 } },
      text: 'The [[Stirling number]] S(n, k) counts the layouts of n parts with k families. The last part is either alone, or joins one of the k. A row adds up to the [[Bell number]] B(n).',
      formula: 'S(n, k) = S(n−1, k−1) + k·S(n−1, k)',
      question: {
        ask: 'What is S(5, 3)?',
        choices: [
          { text: '13', why: 'That is 7 + 6. The new part has a choice of 3 families to join.' },
          {
            text: '25',
            isRight: true,
            why: '7 + 3 × 6 = 25. Go on in this way, and 9 parts have 21,147 layouts.',
          },
          {
            text: '27',
            why: 'That multiplies the wrong entry. It is the one straight above that counts k times.',
          },
        ],
        reveal: { settings: { 'space.rows': 9 } },
      },
    },
    {
      title: 'Try them all',
      scene: {
        plant: 'nine-parts',
        tab: 'optimise',
        settings: { 'optimise.view': 'race', 'race.methods': 'exhaustive' },
      },
      text: '[[exhaustive search|Exhaustive search]] costs every layout and keeps the cheapest. It cannot get stuck. This is the plant on which splitting never left 176.2.',
      task: {
        ask: 'Run the search.',
        solution: { race: [{ method: 'exhaustive', options: {}, seeds: [1] }] },
        outcome: '135.8, after all 21,147 layouts. Since none was left out, it is [[proven optimal]].',
      },
    },
    {
      title: 'Blocks first',
      scene: { plant: 'roc-first', tab: 'reorder', settings: { 'reorder.step': 10 } },
      text: 'Parts that share no machine gain nothing from sharing a cell. So sort first, and search each [[block]] by itself. Each cell here is a block: the 4 parts fall into one of 3 and one of 1.',
      question: {
        ask: 'How many layouts must be costed now, in place of 15?',
        choices: [
          { text: '4', why: 'That counts the parts. A block of 3 parts has 5 layouts.' },
          {
            text: '6',
            isRight: true,
            why: 'B(3) + B(1) = 5 + 1. The blocks do not affect each other, so their work adds up. Every search in the app starts this way.',
          },
          { text: '14', why: 'The saving is larger: every layout that mixes the two blocks is left out.' },
        ],
        reveal: { tab: 'space', settings: { 'space.count': 'blocks' } },
      },
    },
    {
      title: 'The wall',
      scene: { plant: 'fourteen-parts', tab: 'space', settings: { 'space.count': 'growth' } },
      text: 'One block of 14 parts has 190,899,322 layouts. At a million a second, they would take about 3 minutes.',
      question: {
        ask: 'How long would 20 parts take?',
        choices: [
          {
            text: 'About 5 minutes',
            why: 'That would be growth in proportion. Each new part multiplies the work.',
          },
          {
            text: 'About 3 hours',
            why: 'That would be doubling with each part. Bell numbers grow faster: their curve bends upwards even on this log axis.',
          },
          {
            text: 'Over a year',
            isRight: true,
            why: 'About 600 days. A faster computer buys only a few more parts, so large plants need another idea.',
          },
        ],
      },
    },
  ],
  references: ['graham'],
} satisfies Lesson;
