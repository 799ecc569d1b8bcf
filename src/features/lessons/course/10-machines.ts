import type { Lesson } from '../lesson';

const ROUTES = { plant: 'gear-shop', tab: 'plant', settings: { 'plant.view': 'routes' } };
const SHOW_MACHINES = { tab: 'plant', settings: { 'plant.view': 'machines' } };
const SHOW_CELLS = { tab: 'optimise', settings: { 'optimise.view': 'best' } };

export default {
  id: 'machines',
  title: 'Machines needed',
  summary: 'From demand and times to load, machines and utilisation.',
  steps: [
    {
      title: 'The load of one step',
      scene: ROUTES,
      text: 'Each year 2,400 input shafts are made, in [[batch|batches]] of 40. On the lathe, each shaft takes 12 minutes, and each batch a [[setup]] of 45 minutes.',
      formula: 'load = demand × (time + setup / batch)',
      question: {
        ask: 'How many hours a year is that on the lathe?',
        choices: [
          { text: '480', why: 'That is the work alone. The lathe is busy during its setups too.' },
          {
            text: '525',
            isRight: true,
            why: 'The work takes 480 hours, and the 60 setups take 45 hours more.',
          },
          { text: '2,280', why: 'That sets the lathe up for every shaft. A whole batch shares one setup.' },
        ],
      },
    },
    {
      title: 'From load to machines',
      scene: ROUTES,
      text: 'All the steps on lathes add up to a [[load]] of 3,353 hours a year. One lathe has 1,800 hours. This shop plans to use at most 85% of them, since queues grow very long on a machine that is always busy.',
      formula: 'machines = load / (hours × highest utilisation), rounded up',
      question: {
        ask: 'How many lathes does it need?',
        choices: [
          { text: '2', why: 'They would be 93% busy, which is above the limit.' },
          { text: '2.19', why: 'That is the right fraction, but only whole lathes can be bought.' },
          {
            text: '3',
            isRight: true,
            why: '3,353 / 1,530 = 2.19, rounded up. Add all the loads first, and round only once. The table now does this for every machine.',
          },
        ],
        reveal: SHOW_MACHINES,
      },
    },
    {
      title: 'How busy are they?',
      scene: ROUTES,
      text: 'The mills have a load of 3,764 hours a year. That needs 3 mills, of 1,800 hours each. Rounding up leaves time to spare, and [[machine utilisation|utilisation]] shows how much is used.',
      formula: 'utilisation = load / (machines × hours)',
      question: {
        ask: 'What is the utilisation of the mills?',
        choices: [
          {
            text: '70%',
            isRight: true,
            why: '3,764 / 5,400. The table shows how it varies, from 15% on the broach to 84% on the welder.',
          },
          { text: '82%', why: 'That divides by the planned hours. Use all the hours that the mills have.' },
          { text: '85%', why: 'That is the limit for planning, and not what the mills really do.' },
        ],
        reveal: SHOW_MACHINES,
      },
    },
    {
      title: 'Each cell rounds up',
      scene: { plant: 'gear-shop', ...SHOW_MACHINES },
      text: 'Now divide the shop into two [[cell|cells]]. Of the mills’ load, one takes 1,478 hours and the other 2,286. Of the drill’s, they take 409 and 716. A machine may still be planned for 1,530 hours.',
      question: {
        ask: 'What must be bought?',
        choices: [
          {
            text: 'A mill and a drill',
            why: 'Count the mills in each cell, and compare with those that the shop owns.',
          },
          {
            text: 'Only a drill',
            isRight: true,
            why: 'The cells need 1 and 2 mills, and the shop owns 3. But each needs a whole drill, even though the new one will be only 23% busy.',
          },
          {
            text: 'Nothing',
            why: 'One drill has hours enough for both cells, but it can stand in only one.',
          },
        ],
        reveal: SHOW_CELLS,
      },
    },
    {
      title: 'When demand grows',
      scene: { plant: 'gear-shop', ...SHOW_MACHINES },
      text: 'Loads grow in step with demand, but machines come whole. Suppose that the demand for every part rises by 2%.',
      question: {
        ask: 'Which machine runs out first?',
        choices: [
          { text: 'The mill', why: 'It has the largest load, but three machines share it.' },
          { text: 'The furnace', why: 'It has the highest price, but it is idle most of the time.' },
          {
            text: 'The welder',
            isRight: true,
            why: 'Its 1,517 hours become 1,547, and one welder may be planned for 1,530. Look at utilisation, and not at load or price.',
          },
        ],
        reveal: { tab: 'whatif', settings: { 'whatif.view': 'demand' } },
      },
    },
  ],
  practice: '#practice=machines',
  references: ['groover', 'hopp'],
} satisfies Lesson;
