import type { Lesson } from '../lesson';

const SHOP = { plant: 'gear-shop', shared: ['Furnace', 'Paint'] };
const LEAD_TIME = { 'flow.view': 'leadTime' };
const SHORT_SETUPS = { 'flow.familySetup': 0.25 };
const SMALL_BATCHES = { 'flow.batchFactor': 0.5 };
const SIMULATED = { ...SHOP, tab: 'flow' };

export default {
  id: 'lead-time',
  title: 'Do cells cut lead time?',
  summary: 'Queues, setups and batches: when cells win, and when they lose.',
  steps: [
    {
      title: 'Moving the machines',
      scene: { ...SIMULATED, settings: { 'flow.view': 'floor' } },
      text: 'The gear shop becomes 4 [[cell|cells]], which share the furnace and the paint booth. A simulation sends the same orders through both floors, at random times. Times, [[setup|setups]] and [[batch|batches]] stay as they were, and moves take no time.',
      question: {
        ask: 'What happens to the [[lead time]]?',
        choices: [
          { text: 'It gets shorter', why: 'That is the hope. But no step has become any quicker.' },
          {
            text: 'It stays the same',
            why: 'The work is the same. But a batch can now use only its own cell’s machines.',
          },
          {
            text: 'It gets longer',
            isRight: true,
            why: 'It rises by half, to about 50 hours, and all of the rise is waiting. Moving machines is not enough.',
          },
        ],
        reveal: { settings: LEAD_TIME },
      },
    },
    {
      title: 'One queue or several',
      scene: { ...SIMULATED, settings: LEAD_TIME },
      text: 'In [[one shop]], 3 mills serve one queue. That is [[pooling]]. With cells, each queue has only the mills of its own cell.',
      question: {
        ask: 'Why is there more waiting with cells?',
        choices: [
          { text: 'The mills have more work', why: 'The same parts need the same hours on the mills.' },
          {
            text: 'A batch can wait while a mill is idle',
            isRight: true,
            why: 'The idle mill is in another cell. The figure now shows each station: the loss is worst where a busy machine stands alone.',
          },
          { text: 'The cells have fewer machines', why: 'Together they have at least as many as one shop.' },
        ],
        reveal: { settings: { 'flow.leadTimeChart': 'stations' } },
      },
    },
    {
      title: 'Shorter setups',
      scene: { ...SIMULATED, settings: LEAD_TIME, controls: true },
      text: 'The parts of a [[family]] use similar tools, so the setup between two of them can be short. In a cell, every batch follows one of its own family. In one shop, that happens only by chance.',
      task: {
        ask: 'Set “Family setup” to 0.25.',
        solution: { settings: SHORT_SETUPS },
        outcome: 'The cells fall to about 40 hours. They still lose, as one shop needs only about 30.',
      },
    },
    {
      title: 'Smaller batches',
      scene: { ...SIMULATED, settings: { ...LEAD_TIME, ...SHORT_SETUPS }, controls: true },
      text: 'A unit waits at every machine until its whole batch is done. Smaller batches pass sooner, but need more setups. With short setups, the cells can afford that.',
      task: {
        ask: 'Set “Batch factor” to 0.5.',
        solution: { settings: SMALL_BATCHES },
        outcome:
          'Now the cells win, with about 22 hours. By [[Little’s law]], their [[work in progress]] falls in the same proportion.',
      },
    },
    {
      title: 'A fair comparison',
      scene: { ...SIMULATED, settings: { ...LEAD_TIME, ...SHORT_SETUPS, ...SMALL_BATCHES } },
      text: 'So far only the cells have had smaller batches. Suppose that one shop halves its batches too.',
      question: {
        ask: 'Which has the shorter lead time then?',
        choices: [
          {
            text: 'The cells',
            why: 'That needs long setups or slow moves. This shop has spare hours for more setups, and it keeps its pooling.',
          },
          {
            text: 'One shop',
            isRight: true,
            why: 'The gain came from the batches. Cells cut lead time only where their short setups and short moves save more than the pooling that they give up.',
          },
        ],
        reveal: { settings: { 'flow.batchesInShop': true } },
      },
    },
  ],
  practice: '#practice=lead-time',
  references: ['hopp', 'little'],
} satisfies Lesson;
