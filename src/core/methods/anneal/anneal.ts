import { sum } from '../../arrays';
import { blocksOf, type Block } from '../../model/block';
import { familiesOf } from '../../model/layout';
import { createPartitionCoster } from '../../model/partitionCoster';
import { BestByBlock } from '../bestByBlock';
import { defineMethod } from '../method';
import type { OptionSchema, OptionsOf } from '../options';
import { Annealer, COLD, HOT, movesOfCooling, type Schedule } from './annealer';
import { GROUP_MOVE_SHARE, LocalSearch } from './localSearch';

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
    help: 'The length of one cooling. Slower cooling finds cheaper layouts.',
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
    help: 'Also merge cells, split them and empty a machine out of one. Single moves alone stall on dense plants.',
    default: true,
  },
} as const satisfies OptionSchema;

type Options = OptionsOf<typeof OPTIONS>;

const scheduleOf = ({ movesPerPart, heat }: Options): Schedule => ({
  movesPerPart,
  hot: heat,
  cold: (heat * COLD) / HOT,
});

const hasChoice = ({ parts }: Block) => parts.length > 1;

const countMoves = (blocks: readonly Block[], options: Options) =>
  options.coolings *
  sum(blocks.filter(hasChoice).map(({ parts }) => movesOfCooling(parts.length, scheduleOf(options))));

export const anneal = defineMethod({
  id: 'anneal',
  name: 'Annealing',
  summary: 'Moves parts and groups of parts between cells, and accepts fewer setbacks as it cools.',
  options: OPTIONS,
  seeded: true,
  assumes: [],
  plannedEvaluations: (problem, options) => BigInt(countMoves(blocksOf(problem), options)),
  *run(problem, options, { random }) {
    const best = new BestByBlock(problem);
    const planned = countMoves(best.blocks, options);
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
    for (let cooling = 0; cooling < options.coolings; cooling++) {
      for (const { index, block, annealer, costOf } of runs) {
        const elsewhere = best.evaluations - annealer.evaluations;
        const slices = annealer.cool(scheduleOf(options));
        for (let done = false; !done;) {
          done = slices.next().done === true;
          best.evaluations = elsewhere + annealer.evaluations;
          const found = annealer.takeImprovement();
          const cost = found ? costOf(found) : Infinity;
          if (found && best.improves(index, cost)) best.keep(index, cost, familiesOf(found, block.parts));
          yield progress();
        }
      }
    }
  },
});
