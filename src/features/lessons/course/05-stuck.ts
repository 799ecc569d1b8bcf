import type { Lesson } from '../lesson';

const SHOW_END = { 'duplicate.step': -1 };

export default {
  id: 'stuck',
  title: 'Why splitting gets stuck',
  summary: 'Three traps for one split at a time.',
  steps: [
    {
      title: 'Straight cuts miss things',
      scene: { plant: 'interleaved', tab: 'duplicate' },
      text: 'The linear search cuts a row only between neighbouring columns. Machine 4 serves 4 parts, so that is 3 cuts. No such cut of any row gets this plant below 45.',
      question: {
        ask: 'In how many ways can the parts of machine 4 be shared between two copies?',
        choices: [
          {
            text: '7',
            isRight: true,
            why: 'Each part goes to one copy or the other: 16 ways. Drop the 2 that leave a copy idle, and halve, as the copies are alike.',
          },
          { text: '14', why: 'That counts every split twice. Swapping the two copies changes nothing.' },
          { text: '16', why: 'That includes leaving a copy with no parts, and counts every split twice.' },
        ],
      },
    },
    {
      title: 'Try every split',
      scene: { plant: 'interleaved', tab: 'duplicate', controls: true },
      text: 'The exponential search tries them all. Each further part about doubles the work: a row with 20 parts has 524,287 [[split|splits]].',
      task: {
        ask: 'Switch the search to Exponential.',
        solution: { settings: { 'duplicate.search': 'exponential' } },
        reveal: { settings: SHOW_END },
        outcome:
          'From 45 to 31. Parts B and D get the copy. They stood between A and E, where no single cut could free them.',
      },
    },
    {
      title: 'Worse before better',
      scene: {
        plant: 'double-split',
        tab: 'duplicate',
        settings: { 'duplicate.mode': 'hand' },
        controls: true,
      },
      text: 'On this plant both searches stop at 36, having found no split that helps. You can beat them, if you will take a loss on the way.',
      task: {
        ask: 'Reach a cost of 34 with two splits.',
        goal: { splitCost: 34 },
        solution: {
          splits: [
            { machine: '1', parts: ['C', 'D'] },
            { machine: '2', parts: ['C', 'D'] },
          ],
        },
        outcome:
          'The first split raises the cost to 46, as the other machine still ties the parts. A search that only goes downhill is caught in a [[local optimum]].',
      },
    },
    {
      title: 'A wrong turn',
      scene: { plant: 'five-parts', tab: 'duplicate', settings: { 'duplicate.step': 13 } },
      text: 'Here splitting does get going: from 56.6 to 50.7 to 47.3. Each time it takes the best split there is.',
      question: {
        ask: 'Must the best split at every turn lead to the best layout?',
        choices: [
          {
            text: 'Yes, if it tries every split',
            why: 'The exponential search does, and it too ends at 47.3.',
          },
          {
            text: 'No, it may separate the wrong parts',
            isRight: true,
            why: 'Its first split separates C from E, and no split is ever undone. The best layout keeps them together and costs 41.5.',
          },
        ],
        reveal: { settings: SHOW_END },
      },
    },
    {
      title: 'Ask another question',
      scene: { plant: 'nine-parts', tab: 'duplicate', settings: SHOW_END },
      text: 'On this plant splitting never leaves 176.2, though 6 duplicates bought together give 135.8. Asking which machine to copy next leads nowhere.',
      question: {
        ask: 'Which choice would settle all the duplicates at once?',
        choices: [
          {
            text: 'The order of rows and columns',
            why: 'An order changes the picture, never the plant or its cost.',
          },
          {
            text: 'The number of cells',
            why: 'Layouts with the same number of cells can need quite different machines.',
          },
          {
            text: 'Which parts go together',
            isRight: true,
            why: 'Choose the [[family|families]], and give each cell the machines that its parts need. The duplicates follow by themselves.',
          },
        ],
      },
    },
  ],
  references: ['aarts'],
} satisfies Lesson;
