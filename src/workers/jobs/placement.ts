import type { Placement } from '../../core/flow/grid';
import { placeBlocks, type PlacementProblem } from '../../core/flow/placement';
import type { Job } from '../job';

const placement: Job<readonly PlacementProblem[], readonly Placement[]> = {
  *run(problems) {
    yield problems.map(({ blocks, flows }) => placeBlocks(blocks, flows));
  },
};

export default placement;

declare module '../job' {
  interface Jobs {
    placement: typeof placement;
  }
}
