import type { Lesson } from '../lesson';

const SHOW_BY_HAND = { tab: 'duplicate', settings: { 'duplicate.mode': 'hand' } };
const SPLITS = [{ machine: '1', parts: ['C'] }];

export default {
  id: 'cost',
  title: 'What a cell costs',
  summary: 'Prices, squares, and when a duplicate pays.',
  steps: [
    {
      title: 'Prices and size',
      scene: { plant: 'one-split', tab: 'plant' },
      text: 'A [[cell]] costs the prices of its machines, plus a charge for its size. That charge stands for the [[work in progress]] and [[lead time]] of a crowded cell. Here α, β and every price are 1.',
      formula: 'prices + α·machines² + β·parts²',
      question: {
        ask: 'What does this plant cost as [[one shop]]?',
        choices: [
          { text: '9', why: 'That is 3 + 3 + 3. Both counts must be squared.' },
          {
            text: '21',
            isRight: true,
            why: '3 for the machines, 9 for having 3 of them, and 9 for the 3 parts.',
          },
          { text: '39', why: 'That squares machines and parts together. Square each count by itself.' },
        ],
        reveal: { tab: 'optimise', settings: { 'optimise.step': 3 } },
      },
    },
    {
      title: 'Why small cells win',
      scene: { plant: 'one-split', tab: 'plant' },
      text: 'A [[layout]] costs the sum of its cells, and two small squares add up to less than one large one. A copy of machine 1 would let part C leave, taking machine 3 with it.',
      question: {
        ask: 'What would the two cells cost together?',
        choices: [
          { text: '16', why: 'Nearly: you have left out the price of the copy.' },
          {
            text: '17',
            isRight: true,
            why: 'A and B cost 2 + 4 + 4 = 10, and C costs 2 + 4 + 1 = 7. The plant has a machine more, yet costs 4 less.',
          },
          { text: '29', why: 'That keeps all 4 machines in one cell. Cost each cell by itself, then add.' },
        ],
        reveal: { ...SHOW_BY_HAND, splits: SPLITS },
      },
    },
    {
      title: 'What is the copy worth?',
      scene: { plant: 'one-split', tab: 'optimise' },
      text: 'Leave the prices aside, and the split lowers the charge for size from 18 to 13. Against that stands one more machine 1.',
      question: {
        ask: 'Above what price does the copy stop paying?',
        choices: [
          {
            text: '4',
            why: 'That is what is left after paying 1 for the copy. The whole saving is there to be spent.',
          },
          {
            text: '5',
            isRight: true,
            why: '18 − 13 = 5. Machine 1 now has a price of 6, and the figure shows that the best layout is one shop.',
          },
          { text: '13', why: 'That is the charge that remains. The copy is worth what it saves.' },
        ],
        reveal: { prices: { '1': 6 } },
      },
    },
    {
      title: 'Without the squares',
      scene: { plant: 'nine-parts', tab: 'whatif', controls: true },
      text: 'The best layout of this plant has 4 cells and 6 [[duplicate|duplicates]]. Suppose that [[growth]] were linear, so that a cell twice the size cost just twice as much.',
      formula: 'prices + α·machines + β·parts',
      task: {
        ask: 'Set the growth to Linear.',
        solution: { weights: { growth: 'linear' } },
        outcome:
          'Every duplicate has gone: the best layout is one shop. Try the dials: no α or β will bring one back.',
      },
    },
    {
      title: 'Linear growth never pays',
      scene: {
        plant: 'one-split',
        ...SHOW_BY_HAND,
        weights: { growth: 'linear' },
        prices: { '1': 0, '2': 0, '3': 0 },
      },
      text: 'Here is the small plant again, with linear growth and every machine free. As one shop it costs 3 + 3 = 6.',
      question: {
        ask: 'What does it cost after the same split, with a free copy of machine 1?',
        choices: [
          {
            text: '5',
            why: 'Each cell is smaller, but add them up: no part and no machine has left the plant.',
          },
          { text: '6', why: 'The copy has no price, but it still counts as a machine in its cell.' },
          {
            text: '7',
            isRight: true,
            why: 'The parts add up to 3 however they are shared, and the machines now add up to 4. Only a cost that grows faster than size can pay for a duplicate.',
          },
        ],
        reveal: { splits: SPLITS },
      },
    },
  ],
  references: ['groover', 'hopp'],
} satisfies Lesson;
