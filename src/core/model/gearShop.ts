import { createPlant, withSteps } from './plant';

const HOURS = 1800;

const MACHINES: readonly (readonly [label: string, price: number, owned: number])[] = [
  ['Saw', 18_000, 1],
  ['Lathe', 95_000, 3],
  ['Mill', 120_000, 3],
  ['Drill', 22_000, 1],
  ['Hobber', 210_000, 2],
  ['Broach', 70_000, 1],
  ['Furnace', 480_000, 1],
  ['Grinder', 150_000, 2],
  ['Laser', 260_000, 1],
  ['Bender', 65_000, 1],
  ['Welder', 14_000, 1],
  ['Paint', 190_000, 1],
];

/** A step of a route is its machine, its time and its setup. */
const PARTS: readonly (readonly [label: string, demand: number, batch: number, route: string])[] = [
  ['Input shaft', 2400, 40, 'Saw 2 10, Lathe 12 45, Mill 5 40, Furnace 1.5 30, Grinder 9 35'],
  ['Spur gear', 4000, 50, 'Saw 1.5 10, Lathe 7 40, Broach 2 30, Hobber 12 60, Furnace 1.5 30, Grinder 5 30'],
  ['Gearbox case', 900, 20, 'Mill 42 90, Drill 11 25, Mill 18 45, Paint 4 20'],
  ['Motor bracket', 3000, 60, 'Laser 3 15, Bender 2.5 25, Welder 9 15, Paint 2 20'],
  ['Output shaft', 1800, 30, 'Saw 2.5 10, Lathe 16 45, Mill 7 40, Drill 3 15, Furnace 2 30, Grinder 11 35'],
  ['Ring gear', 1200, 30, 'Lathe 14 50, Hobber 26 75, Drill 5 20, Furnace 3 30, Grinder 9 40'],
  ['End cover', 2200, 40, 'Mill 14 60, Drill 5 20, Paint 2 20'],
  ['Belt guard', 1400, 35, 'Laser 6 15, Bender 5 30, Paint 4 20'],
  ['Idler pin', 6000, 150, 'Saw 0.8 10, Lathe 3.5 30, Furnace 0.4 30, Grinder 2 25'],
  ['Pinion', 3200, 40, 'Saw 1.2 10, Lathe 6 40, Hobber 9 60, Furnace 1 30, Grinder 4 30'],
  ['Bearing block', 2600, 50, 'Saw 2 10, Mill 16 60, Drill 4 20, Mill 5 30'],
  ['Base frame', 700, 14, 'Laser 16 20, Bender 9 30, Welder 55 20, Drill 8 20, Paint 10 25'],
  ['Spindle', 800, 20, 'Saw 3 10, Lathe 22 60, Furnace 2.5 30, Lathe 6 30, Grinder 18 45'],
  ['Sprocket', 2000, 50, 'Lathe 8 40, Broach 2.5 30, Hobber 14 60, Furnace 1.5 30'],
  ['Valve body', 1500, 30, 'Mill 26 80, Drill 8 25, Paint 2 20'],
  ['Oil pan', 1100, 25, 'Laser 7 15, Bender 7 35, Welder 21 15, Paint 5 20'],
];

function stepOf(text: string) {
  const [machine, time, setup] = text.split(' ');
  return {
    machine: MACHINES.findIndex(([label]) => label === machine),
    time: Number(time),
    setup: Number(setup),
  };
}

/** An invented maker of gearboxes. */
export const GEAR_SHOP = createPlant(
  MACHINES.map(([label, price, owned]) => ({ label, price, owned, hours: HOURS })),
  PARTS.map(([label, demand, batch, route]) =>
    withSteps({ label, demand, batch }, route.split(', ').map(stepOf)),
  ),
);
