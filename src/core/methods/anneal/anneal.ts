// Simulated annealing: Kirkpatrick, Gelatt and Vecchi (1983).
import { sum } from '../../arrays';
import { blocksOf, type Block } from '../../model/block';
import { familiesOf } from '../../model/layout';
import { createPartitionCoster } from '../../model/partitionCoster';
import { BestByBlock } from '../bestByBlock';
import { MachineSearch, WALK_TEMPERATURE } from '../machineSearch/machineSearch';
import { defineMethod } from '../method';
import type { OptionSchema, OptionsOf } from '../options';
import { Annealer, COLD, HOT, movesOfCooling, type Schedule } from './annealer';
import { GROUP_MOVE_SHARE, LocalSearch } from './localSearch';
import { watchMoves } from './watchMoves';

const OPTIONS = {
  coolings: {
    kind: 'number',
    label: 'Coolings',
    help: 'Each starts afresh, and the best layout of all is kept.',
    min: 1,
    max: 10_000,
    whole: true,
    default: 8,
  },
  movesPerPart: {
    kind: 'number',
    label: 'Moves per part',
    help: 'The length of one cooling. Slower cooling finds cheaper layouts. A large plant gets fewer.',
    min: 1,
    max: 10_000_000,
    whole: true,
    default: 1500,
  },
  heat: {
    kind: 'number',
    label: 'Starting temperature',
    help: 'As a share of the cost per part. At 0 no move that adds cost is kept.',
    min: 0,
    max: 10,
    default: HOT,
  },
  groupMoves: {
    kind: 'switch',
    label: 'Move groups of parts',
    help: 'Also merge cells, split them, and move machines in and out. Single moves alone stall on dense plants.',
    default: true,
  },
} as const satisfies OptionSchema;

type Options = OptionsOf<typeof OPTIONS>;

/** A plant with more parts or operations than this gets no more work than one of this size. */
const FULL_PARTS = 300;
const FULL_OPERATIONS = 2000;
/** A little less, as each of its moves takes longer too. */
const SLOWDOWN = 1.2;
/** Machine moves get the work of this share of a cooling's moves, and count as that many. */
const MACHINE_SHARE = 0.5;
const WORK_PER_MOVE = 100;

const hasChoice = ({ parts }: Block) => parts.length > 1;

/** A large plant gets fewer coolings first, and then shorter ones. */
function planRun(allBlocks: readonly Block[], { coolings, movesPerPart, heat, groupMoves }: Options) {
  const blocks = allBlocks.filter(hasChoice);
  const parts = sum(blocks.map(({ parts }) => parts.length));
  const operations = sum(blocks.map(({ needs }) => needs.length));
  const affordable = coolings * Math.min(1, FULL_PARTS / parts, FULL_OPERATIONS / operations) ** SLOWDOWN;
  const count = Math.ceil(affordable);
  const schedule: Schedule = {
    movesPerPart: Math.ceil(movesPerPart * (affordable / count)),
    hot: heat,
    cold: (heat * COLD) / HOT,
  };
  // Machine moves rest on a machine costing the same whatever its load.
  const machineMovesOf = ({ parts, capacity }: Block) =>
    groupMoves && !capacity ? Math.ceil(MACHINE_SHARE * parts.length * schedule.movesPerPart) : 0;
  const movesOf = (block: Block) => movesOfCooling(block.parts.length, schedule) + machineMovesOf(block);
  return { coolings: count, schedule, machineMovesOf, moves: count * sum(blocks.map(movesOf)) };
}

export const anneal = defineMethod({
  id: 'anneal',
  name: 'Annealing',
  summary: 'Moves parts and groups of parts between cells, and accepts fewer setbacks as it cools.',
  options: OPTIONS,
  seeded: true,
  tellsTrials: true,
  assumes: [],
  plannedEvaluations: (problem, options) => BigInt(planRun(blocksOf(problem), options).moves),
  *run(problem, options, { random, watcher }) {
    const best = new BestByBlock(problem);
    const { coolings, schedule, machineMovesOf, moves: planned } = planRun(best.blocks, options);
    const progress = () => best.progress({ fraction: planned === 0 ? 1 : best.evaluations / planned });
    yield progress();

    const groupShare = options.groupMoves ? GROUP_MOVE_SHARE : 0;
    const runs = [...best.blocks.entries()]
      .filter(([, block]) => hasChoice(block))
      .map(([index, block]) => ({
        index,
        block,
        annealer: new Annealer(new LocalSearch(block, random, undefined, groupShare)),
        costOf: createPartitionCoster(block, true),
      }));
    for (let cooling = 0; cooling < coolings; cooling++) {
      for (const { index, block, annealer, costOf } of runs) {
        const offer = (found: Int32Array) => {
          const cost = costOf(found);
          if (best.improves(index, cost)) best.keep(index, cost, familiesOf(found, block.parts));
        };
        const elsewhere = best.evaluations - annealer.evaluations;
        if (watcher) watchMoves(annealer.search, watcher, () => elsewhere + annealer.evaluations + 1);
        const slices = annealer.cool(schedule);
        for (let done = false; !done;) {
          done = slices.next().done === true;
          best.evaluations = elsewhere + annealer.evaluations;
          const found = annealer.takeImprovement();
          if (found) offer(found);
          yield progress();
        }
        const [before, moves] = [best.evaluations, machineMovesOf(block)];
        if (moves === 0) continue;
        const held = watcher && { cost: best.costs[index]!, families: best.familiesOf(index) };
        const machines = new MachineSearch(block, random);
        const temperature = (WALK_TEMPERATURE * options.heat) / HOT;
        const steps = machines.walk(annealer.current, {
          perturbations: Infinity,
          maxWork: moves * WORK_PER_MOVE,
          temperature,
        });
        for (let done = false, offered = Infinity; !done;) {
          done = steps.next().done === true;
          best.evaluations =
            before + (done ? moves : Math.min(moves, Math.floor(machines.work / WORK_PER_MOVE)));
          if (machines.bestCost < offered) offer(machines.best);
          offered = machines.bestCost;
          yield progress();
        }
        if (held && watcher.wants(best.evaluations)) {
          const [tried, isKept] = [familiesOf(machines.best, block.parts), best.costs[index]! < held.cost];
          watcher.see({
            kind: 'machine moves',
            evaluations: before + 1,
            held: held.families,
            tried,
            separate: true,
            isKept,
          });
        }
      }
    }
  },
});
