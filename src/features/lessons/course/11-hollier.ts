import type { Lesson } from '../lesson';

/** The cell that makes the gearbox case. */
const CELL = { 'flow.chart': 'cell 2' };
const CHART = { plant: 'gear-shop', tab: 'flow', settings: CELL };
const LINE = { ...CELL, 'flow.view': 'line' };
const SECOND_METHOD = { ...LINE, 'flow.method': 'hollier2' };

export default {
  id: 'hollier',
  title: 'The order of a line',
  summary: 'The from-to chart, and Hollier’s two methods.',
  steps: [
    {
      title: 'From routes to moves',
      scene: { plant: 'gear-shop', tab: 'plant', settings: { 'plant.view': 'routes' } },
      text: 'In what order should a cell’s machines stand? A [[from-to chart]] adds up the moves between them. In one cell, three parts go straight from the mill to the drill: 900 gearbox cases, 2,200 end covers and 1,500 valve bodies a year. The cases then return to the mill.',
      question: {
        ask: 'What goes in the row Mill and the column Drill?',
        choices: [
          { text: '3', why: 'That counts kinds of part. Count every unit that moves.' },
          {
            text: '4,600',
            isRight: true,
            why: 'The three demands, added up. The 900 that return have their own square, in the row Drill.',
          },
          { text: '5,500', why: 'That includes the way back. Each direction has its own square.' },
        ],
        reveal: { tab: 'flow', settings: CELL },
      },
    },
    {
      title: 'From and To',
      scene: CHART,
      text: 'The sum of a row is the machine’s From: all that it sends. The sum of a column is its To: all that it receives from the other machines.',
      question: {
        ask: 'Which machine belongs at the start of the line?',
        choices: [
          { text: 'Paint', why: 'Its From is 0. It sends nothing on, so it belongs at the end.' },
          { text: 'Bender', why: 'It sends a lot, but it must first receive all of that.' },
          {
            text: 'Laser',
            isRight: true,
            why: 'Its To is 0. No machine feeds it, so nothing has to travel back to it.',
          },
        ],
      },
    },
    {
      title: 'Hollier’s first method',
      scene: { ...CHART, settings: { ...LINE, 'flow.step': 0 } },
      text: 'Pass over any machine whose From and To are equal, and find the smallest sum among the others. If it is a To, that machine takes the first free place in the line. If it is a From, the machine takes the last. Strike the machine out, add up again, and repeat.',
      task: {
        ask: 'Play the method to its end.',
        playTo: -1,
        outcome:
          'The order is Laser, Bender, Welder, Mill, Drill, Paint. Only 900 units a year are [[backtracking]]. No order avoids that, since the gearbox case visits the mill twice.',
      },
    },
    {
      title: 'Hollier’s second method',
      scene: CHART,
      text: 'The second method is quicker: sort the machines by From / To, the largest first. A To of 0 counts as infinite, so the laser leads again.',
      question: {
        ask: 'Which machine comes second?',
        choices: [
          { text: 'Bender', why: 'Its ratio is 6,200 / 6,200 = 1. Another is larger.' },
          {
            text: 'Mill',
            isRight: true,
            why: '5,500 / 900 = 6.11, since much work enters the cell there. But it now stands between the laser and the bender, and sends nothing to either.',
          },
          { text: 'Drill', why: 'It sends just what it receives, so its ratio is 1.' },
        ],
        reveal: { settings: SECOND_METHOD },
      },
    },
    {
      title: 'Judging a line',
      scene: { ...CHART, settings: SECOND_METHOD },
      text: 'A move is in sequence if it goes to the next machine, and bypassing if it goes further ahead. [[backtracking|Backtracking]] is the worst, since it works against the flow. The second method’s line has 1,600 units backtracking, out of 28,000.',
      question: {
        ask: 'Why did the first method do better here?',
        choices: [
          {
            text: 'It always finds the best order',
            why: 'It does not. Both methods are rules of thumb, and either can miss the best order.',
          },
          {
            text: 'It adds up again after each place',
            isRight: true,
            why: 'With the laser struck out, the bender receives nothing, so it follows at once. That puts 71.4% of the moves in sequence, against 14.6%.',
          },
          { text: 'It uses the machines’ times', why: 'Both methods use the chart and nothing else.' },
        ],
        reveal: { settings: { 'flow.method': 'hollier1' } },
      },
    },
  ],
  practice: '#practice=hollier',
  references: ['groover', 'hoLee'],
} satisfies Lesson;
