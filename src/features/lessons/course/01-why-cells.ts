import type { Lesson } from '../lesson';

const figure = (name: string) => ({
  plant: 'three-cells',
  name: 'Why cells',
  tab: 'lesson',
  settings: { 'lesson.figure': name, 'lesson.step': 0 },
});

export default {
  id: 'why-cells',
  title: 'Why cells',
  summary: 'Four kinds of plant, and how to judge one.',
  steps: [
    {
      title: 'Volume against variety',
      scene: figure('volume'),
      text: 'Two things decide how a plant should be arranged: how many of each product it makes, and how many different products. A [[job shop]] can make anything, slowly. A [[flow line]] makes one thing, fast. [[cell|Cells]] lie between them.',
      question: {
        ask: 'A firm makes a few dozen kinds of pump housing, about 1,000 a year of each. What suits it?',
        choices: [
          {
            text: 'A flow line for each kind',
            why: 'A line pays from about 10,000 a year. These lines would stand idle most of the time.',
          },
          {
            text: 'Cells',
            isRight: true,
            why: 'No kind fills a line, but a family of similar housings can keep a small group of machines busy.',
          },
          {
            text: 'A job shop',
            why: 'It would work, but it suits about 100 a year. Here the same long journeys would be made again and again.',
          },
        ],
        reveal: { settings: { 'lesson.step': 3 } },
      },
    },
    {
      title: 'Four ways to fill a floor',
      scene: figure('floors'),
      text: 'Machines can stand with their own kind, in the order of one product’s work, or beside the others that a [[family]] of parts needs. For a product too large to move there is the [[fixed position]].',
      task: {
        ask: 'Step through the four floors, and follow the arrows.',
        playTo: -1,
        outcome:
          'The job shop and the cells have the same machines and make the same parts. Only the journeys differ. That is the idea of [[group technology]].',
      },
    },
    {
      title: 'Four measures of a plant',
      scene: figure('measures'),
      text: 'A good plant has high [[throughput]] and [[machine utilisation]], with little [[work in progress]] and a short [[lead time]]. The aims pull apart: the easy way to keep a machine busy is to keep a queue in front of it.',
      task: {
        ask: 'Step through the four measures.',
        playTo: -1,
        outcome:
          'Of its 6 hours in this plant, a part is worked on for 36 minutes. The rest is waiting, and that is what cells attack.',
      },
    },
    {
      title: 'Little’s law',
      scene: figure('little'),
      text: 'If 4 parts enter each hour and each stays for 6 hours, there are 24 inside. [[Little’s law]] holds on average in any plant that runs steadily.',
      formula: 'work in progress = throughput × lead time',
      question: {
        ask: 'Cells cut the work in progress to 12 parts, at the same throughput. What is the lead time now?',
        choices: [
          {
            text: '3 hours',
            isRight: true,
            why: '12 ÷ 4 = 3. Half the parts on the floor means half the wait, with no machine running faster.',
          },
          {
            text: '6 hours',
            why: 'With the throughput fixed, work in progress cannot fall unless the lead time does.',
          },
          {
            text: '48 hours',
            why: 'That is 12 × 4. The work in progress is the product, so divide it by the throughput.',
          },
        ],
        reveal: { settings: { 'lesson.hours': 3 } },
      },
    },
    {
      title: 'Which parts belong together?',
      scene: figure('families'),
      text: '[[part coding|Part coding]] gives each part digits for its shape and process, as the Opitz code does, and gathers similar codes. [[production flow analysis|Production flow analysis]] ignores the drawing and asks only which machines a part visits.',
      task: {
        ask: 'Step on to group these parts in both ways.',
        playTo: -1,
        outcome:
          'Shape alone would need 8 machines here, and routes need 4. Coding helps a designer to find a similar part. Flow analysis starts from route sheets that the plant already has.',
      },
    },
    {
      title: 'The routes as a matrix',
      scene: { plant: 'three-cells', tab: 'plant' },
      text: 'Flow analysis puts all the routes in one [[incidence matrix]]: a row for each machine, a column for each part, and a square for each [[operation]]. Parts with similar columns belong in one family.',
      question: {
        ask: 'Which part belongs in a family with part A?',
        choices: [
          {
            text: 'B',
            why: 'They are neighbours only in the list. Part B needs machines 4 and 7, and part A needs neither.',
          },
          {
            text: 'E',
            why: 'Part E needs machines 2 and 3. Look for a column with squares in the same rows as part A.',
          },
          {
            text: 'H',
            isRight: true,
            why: 'Both need just machines 1 and 5. In a large matrix the eye gives up, so the next lesson sorts it.',
          },
        ],
      },
    },
  ],
  references: ['groover', 'little'],
} satisfies Lesson;
