import type { Lesson } from '../lesson';

const at = (step: number) => ({ plant: 'three-cells', tab: 'reorder', settings: { 'reorder.step': step } });

export default {
  id: 'roc',
  title: 'Rank order clustering',
  summary: 'Sort the matrix, and find the cells in it.',
  steps: [
    {
      title: 'A row is a binary number',
      scene: at(0),
      text: '[[rank order clustering|Rank order clustering]] gives each column a binary weight: 1 for the last, doubling leftwards up to 256 for part A. A row’s value is the sum of the weights of its squares. Machine 1 is worth 256 + 32 + 2 = 290.',
      question: {
        ask: 'What is machine 2 worth?',
        choices: [
          { text: '2', why: 'That counts the squares. Each must count with the weight of its column.' },
          {
            text: '17',
            isRight: true,
            why: 'Part E weighs 16 and part I weighs 1. The figure now has the value of every row, and works out another.',
          },
          {
            text: '272',
            why: 'That doubles from the left. The heaviest column is the first, as in any written number.',
          },
        ],
        reveal: { settings: { 'reorder.step': 1 } },
      },
    },
    {
      title: 'Sort rows, then columns',
      scene: at(1),
      text: 'Sort the rows by value, largest first. Then weigh the rows, heaviest at the top, and sort the columns in the same way. Ties keep their order. Repeat until a pass moves nothing.',
      task: {
        ask: 'Step on until nothing moves.',
        playTo: 5,
        outcome:
          'The third pass finds the rows in order. No route has changed, yet the squares have gathered along the diagonal.',
      },
    },
    {
      title: 'Finding the cells',
      scene: at(5),
      text: 'Grow a [[block]] from the top left corner. While the strip just below it holds a square, add a row. While the strip just to its right holds one, add a column. When both are empty the block is a [[cell]], and the next starts diagonally below.',
      task: {
        ask: 'Step on until every part is in a cell.',
        playTo: 15,
        outcome: '3 cells, and no square outside them: every part can be finished without leaving its cell.',
      },
    },
    {
      title: 'Rows or columns first?',
      scene: at(15),
      text: 'Some courses sort the columns first. If your homework ends in another order than the app’s, this is the likely reason.',
      question: {
        ask: 'What can change if the columns go first?',
        choices: [
          {
            text: 'Which parts share a cell',
            why: 'Parts share a cell when a chain of machines links them, and sorting neither makes nor breaks a link.',
          },
          {
            text: 'Only the order of the lines',
            isRight: true,
            why: 'Lines and whole cells may change places, but each cell keeps its members. With the columns sorted first, the last two cells have changed places.',
          },
          {
            text: 'The number of cells',
            why: 'The cells are the groups that share no machine. They are in the plant before any sorting.',
          },
        ],
        reveal: { settings: { 'reorder.first': 'columns' } },
      },
    },
    {
      title: 'When there is one block',
      scene: { plant: 'nine-parts', tab: 'reorder', settings: { 'reorder.step': 0 } },
      text: 'Most real plants are less kind. This one also has 9 parts, but its routes overlap much more.',
      task: {
        ask: 'Sort it, and look for the cells.',
        playTo: 19,
        outcome:
          'One block, and no other order would do better. Sorting finds cells that already exist. To make new ones, the plant itself must change.',
      },
    },
  ],
  practice: '#practice=1&seed=1',
  references: ['king'],
} satisfies Lesson;
