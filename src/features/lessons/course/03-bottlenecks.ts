import type { Lesson } from '../lesson';

const BY_HAND = { plant: 'bottleneck', tab: 'duplicate', settings: { 'duplicate.mode': 'hand' } };
const FIRST_SPLIT = { machine: '1', parts: ['B', 'D'] };

export default {
  id: 'bottlenecks',
  title: 'Bottlenecks and duplicates',
  summary: 'Buy a second machine to part two cells.',
  steps: [
    {
      title: 'Two cells welded together',
      scene: { plant: 'bottleneck', tab: 'reorder', settings: { 'reorder.step': 15 } },
      text: 'This is the three-cell plant with 2 more operations, and now sorting finds only 2 cells. The large one is half empty: it holds two families, tied by a [[bottleneck machine]].',
      question: {
        ask: 'Which machine ties parts A and H to the rest of their cell?',
        choices: [
          {
            text: 'Machine 1',
            isRight: true,
            why: 'It serves A and H, but also B and D. Cover its row, and the cell falls in two.',
          },
          { text: 'Machine 4', why: 'It serves B, D and F, which are all on the same side.' },
          { text: 'Machine 5', why: 'It serves only A and H, so it ties them to nothing else.' },
        ],
      },
    },
    {
      title: 'Change the routes',
      scene: { plant: 'bottleneck', tab: 'plant' },
      text: 'The first remedy is to do without the stray [[operation|operations]]: redesign the part, use another machine, or send that work out.',
      task: {
        ask: 'In the row of machine 1, switch off parts B and D.',
        solution: {
          toggle: [
            { machine: '1', part: 'B' },
            { machine: '1', part: 'D' },
          ],
        },
        reveal: { tab: 'reorder', settings: { 'reorder.step': 15 } },
        outcome:
          'The plant has 3 blocks again, and nothing was bought. But often no other machine can do the work.',
      },
    },
    {
      title: 'Or buy a second machine',
      scene: { ...BY_HAND, controls: true },
      text: 'A [[duplicate]] lets each family have the machine to itself. It has a price, but smaller cells cost less to run: the next lesson says how much. As it stands, this plant costs 77.',
      task: {
        ask: 'Pick parts B and D in the row of machine 1, and make the [[split]].',
        goal: { splitCost: 59 },
        solution: { splits: [FIRST_SPLIT] },
        outcome: 'The cell falls in two, and the cost drops to 59, the new machine included.',
      },
    },
    {
      title: 'Not every copy helps',
      scene: { ...BY_HAND, splits: [FIRST_SPLIT] },
      text: 'Machine 3 is as busy as any: it serves parts C, E and I.',
      question: {
        ask: 'Part C gets its own copy of machine 3. What happens to its cell?',
        choices: [
          {
            text: 'It falls in two',
            why: 'Look at part C’s column. It needs another machine as well, and shares that one too.',
          },
          {
            text: 'It stays whole, at the same cost',
            why: 'It does stay whole, but the copy must be paid for, and the cell now has a machine more.',
          },
          {
            text: 'It stays whole, and costs more',
            isRight: true,
            why: 'Machine 6 still ties C to I, so the cost rises from 59 to 67. A copy pays only if it cuts the last link.',
          },
        ],
        reveal: { splits: [FIRST_SPLIT, { machine: '3', parts: ['C'] }] },
      },
    },
    {
      title: 'Let the computer try',
      scene: { plant: 'bottleneck', tab: 'duplicate', settings: { 'duplicate.step': 0 } },
      text: 'That suggests a method. Cut each row between each pair of neighbouring squares, sort again, and cost the result. Keep the best cut, and repeat until none lowers the cost.',
      task: {
        ask: 'Play the search to its end.',
        playTo: -1,
        outcome: 'From 77 to 59 to 55, with 2 duplicates. On this plant nothing is cheaper.',
      },
    },
  ],
  references: ['kingNakornchai', 'hopcroft'],
} satisfies Lesson;
