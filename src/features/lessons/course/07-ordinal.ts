import type { Lesson } from '../lesson';

const space = (settings: Record<string, string | number | boolean>) => ({
  plant: 'nine-parts',
  tab: 'space',
  settings,
});

// The polarised sampler comes later in the lesson.
const PROMISE = { 'space.view': 'ordinal', 'space.ordinal.polarised': false, 'space.share': 10 };
const FAILURE = 'chance of failure = (1 − g)ᴺ';

const FIFTY_DRAWS = {
  ...PROMISE,
  'space.draws': 50,
  'space.unknown': 'confidence',
};

// With this seed the draw is clearly less likely than a fair one.
const POLARISED = {
  'space.seed': 2,
  'space.view': 'samplers',
  'space.samplers': 'polarised',
  'space.draw.parts': 5,
};

export default {
  id: 'ordinal',
  title: 'Good enough, probably',
  summary: 'Ordinal optimisation and two samplers.',
  steps: [
    {
      title: 'Ask for less',
      scene: space({ 'space.view': 'landscape', 'space.share': 10, 'space.landscape.step': 0 }),
      text: 'One layout in 21,147 is hard to find. [[ordinal optimisation|Ordinal optimisation]] settles for any layout near the top of the ranking, and finds one by drawing at random.',
      task: {
        ask: 'Step on to sort the costs and shade the best 10%.',
        playTo: 2,
        outcome: 'A blind draw lands in the shade about one time in ten, whatever the shape of the curve.',
      },
    },
    {
      title: 'The promise',
      scene: space({ 'space.view': 'landscape', 'space.share': 10, 'space.landscape.step': 2 }),
      text: 'Call the good share g. Draw N layouts, each as likely as any other, and keep the cheapest. You fail only if every draw misses.',
      formula: FAILURE,
      question: {
        ask: 'What is the chance that 50 draws all miss the best 10%?',
        choices: [
          { text: '0%', why: 'You can expect 5 hits, but no number of draws makes a hit certain.' },
          {
            text: '0.52%',
            isRight: true,
            why: '0.9 to the power 50 is 0.0052, so the [[confidence]] is 99.48%. The figure checks the promise by repeating the search.',
          },
          { text: '90%', why: 'That is the chance that one draw misses. All of them must.' },
        ],
        reveal: { settings: FIFTY_DRAWS },
      },
    },
    {
      title: 'Size does not matter',
      scene: space(FIFTY_DRAWS),
      text: 'This plant has 9 parts. One with 14 has about 9,000 times as many layouts.',
      formula: FAILURE,
      question: {
        ask: 'How many draws does the same promise take there?',
        choices: [
          {
            text: 'Still 50',
            isRight: true,
            why: 'The number of layouts is not in the formula. But the promise is about rank, not cost: a well-ranked layout of a large plant can still cost far more than the best.',
          },
          { text: 'More, in step with the parts', why: 'Look at the formula again: it holds only g and N.' },
          {
            text: 'More, in step with the layouts',
            why: 'The best 10% grow with the rest, so each draw has the same chance as before.',
          },
        ],
      },
    },
    {
      title: 'The price of being choosy',
      scene: {
        ...space({ ...PROMISE, 'space.confidence': 99 }),
        controls: true,
      },
      text: 'The formula also works backwards. To reach the best 10% with a confidence of 99% takes 44 draws.',
      task: {
        ask: 'Set the best share to 0.1%.',
        solution: { settings: { 'space.share': 0.1 } },
        outcome: '4,603 draws. A share a hundred times smaller takes about a hundred times the work.',
      },
    },
    {
      title: 'Drawing fairly',
      scene: space({ 'space.view': 'samplers', 'space.draw.parts': 5, 'space.uniform.step': 0 }),
      text: 'The promise needs a [[uniform sampler]]. Wilf’s method draws the number of families first. Then it decides, part by part, whether that part completes a family, with chances read from the [[Stirling number|Stirling table]].',
      task: {
        ask: 'Step through one draw.',
        playTo: -1,
        outcome:
          'Each choice is weighted by the number of layouts behind it, so all 52 layouts of 5 parts are equally likely.',
      },
    },
    {
      title: 'Drawing simply',
      scene: space({ ...POLARISED, 'space.polarised.step': 0 }),
      text: 'The [[polarised sampler]] needs no table. Shuffle the parts, then toss a coin for each after the first. Heads: it joins the family of the part before. Tails: it starts a new one.',
      task: {
        ask: 'Step through one draw.',
        playTo: -1,
        outcome:
          'Any layout can come up, but not equally often: this one has a chance of 1 in 80, not 1 in 52.',
      },
    },
    {
      title: 'Simple is not fair',
      scene: space({ ...POLARISED, 'space.polarised.step': -1 }),
      text: 'With 5 parts, a fair sampler gives each layout 1 time in 52. The coin gives this one only 1 time in 80, so it must favour others.',
      question: {
        ask: 'How often does the polarised sampler put all the parts in one family?',
        choices: [
          {
            text: '1 time in 16',
            isRight: true,
            why: 'All 4 tosses must be heads. The coin favours the extremes, so there is no promise: it may do better than fair draws on one plant, and worse on another.',
          },
          { text: '1 time in 32', why: 'The first part needs no toss, so there are only 4.' },
          {
            text: '1 time in 52',
            why: 'That would be fair, but this sampler is not. Count the tosses that must be heads.',
          },
        ],
        reveal: { settings: { 'space.samplers': 'histograms', 'space.histograms.parts': 5 } },
      },
    },
  ],
  references: ['hoSreenivas'],
} satisfies Lesson;
