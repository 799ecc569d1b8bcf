import type { Lesson } from '../lesson';

const GROUPING = { 'reorder.step': -1 };
const BRIDGE = { 'reorder.method': 'efficacy', 'reorder.view': 'bridge' };

export default {
  id: 'tidy',
  title: 'Tidiest is not cheapest',
  summary: 'Classical groupings, and their price.',
  steps: [
    {
      title: 'Let some parts travel',
      scene: { plant: 'bottleneck', tab: 'reorder', settings: GROUPING },
      text: 'Most textbooks buy no machines. In a [[grouping]] each machine stands in one cell. An operation outside the cells is [[exceptional operation|exceptional]], and an empty place inside one is a [[void]].',
      question: {
        ask: 'With nothing bought, where could machine 1 stand so that no part travels?',
        choices: [
          { text: 'Where it is', why: 'Parts B and D must come to it from another cell.' },
          {
            text: 'With parts B and D',
            why: 'That spares them the journey, but parts A and H would have to make it.',
          },
          {
            text: 'In cells 1 and 2, merged into one',
            isRight: true,
            why: 'Two families need it. While they stay apart, one must travel, as the shop floor now shows. Merging them ends the journeys, but the voids rise from 4 to 14.',
          },
        ],
        reveal: { settings: { 'reorder.view': 'floor' } },
      },
    },
    {
      title: 'A score for tidiness',
      scene: { plant: 'bottleneck', tab: 'reorder', settings: GROUPING },
      text: '[[grouping efficacy|Grouping efficacy]] counts against both faults. Of 19 operations, 2 are exceptional, and there are 4 voids: 17 ÷ 23 = 0.7391.',
      formula: '(operations − exceptional) ÷ (operations + voids)',
      question: {
        ask: 'What would one big cell score, with all 7 machines and 9 parts?',
        choices: [
          { text: '0', why: 'Only a grouping with every operation outside its cells would score that.' },
          { text: '0.3', isRight: true, why: 'Nothing is exceptional, but there are 44 voids: 19 ÷ 63.' },
          { text: '1', why: 'No part would travel, but every empty place in the matrix would be a void.' },
        ],
      },
    },
    {
      title: 'A tidier matrix',
      scene: { plant: 'nine-parts', tab: 'reorder', settings: GROUPING, controls: true },
      text: 'On this plant, the cells from [[rank order clustering]] score 0.6216. A search that tries many other groupings does better.',
      task: {
        ask: 'Choose the method Best efficacy.',
        solution: { settings: { 'reorder.method': 'efficacy' } },
        reveal: { settings: GROUPING },
        outcome:
          'It finds 0.6364, with only 3 voids. But 9 operations are exceptional, and for each a part must leave its cell.',
      },
    },
    {
      title: 'Put a price on it',
      scene: { plant: 'nine-parts', tab: 'reorder', settings: { ...BRIDGE, 'reorder.bridge': 0 } },
      text: 'To stop the journeys, keep the families and buy each cell the machines that it lacks. The grouping becomes a [[layout]], and a layout has a cost.',
      task: {
        ask: 'Step on until the layout is priced.',
        playTo: 3,
        outcome: 'With 9 [[duplicate|duplicates]] it costs 150.8, well below the 176.2 of [[one shop]].',
      },
    },
    {
      title: 'Two different questions',
      scene: { plant: 'nine-parts', tab: 'reorder', settings: { ...BRIDGE, 'reorder.bridge': 3 } },
      text: 'These families come from the tidiest matrix that the search could find.',
      question: {
        ask: 'Are they the cheapest families too?',
        choices: [
          {
            text: 'Yes: tidy cells are cheap cells',
            why: 'Efficacy knows no prices. It also counts a void like an exception, though only an exception makes you buy a machine.',
          },
          {
            text: 'No: other families cost less',
            isRight: true,
            why: 'The cheapest layout costs 135.8. It puts up with a large, half-empty cell, and buys 6 duplicates in place of 9. Choose the measure that matches what you will pay for.',
          },
        ],
        reveal: { settings: { 'reorder.bridge': -1 } },
      },
    },
  ],
  practice: '#practice=efficacy',
  references: ['kumar'],
} satisfies Lesson;
