import { expose } from 'comlink';
import type { Layout } from '../core/model/problem';
import type { Job } from './job';
import { loadSolver } from './loadSolver';
import { createRunner } from './runner';

// Each loads on first use, which keeps the first screen small.
const jobs = import.meta.glob<Job<unknown, unknown>>('./jobs/*.ts', { import: 'default' });

let runner: ReturnType<typeof createRunner<unknown, unknown>>;

const api = {
  async start(name: string, input: unknown) {
    runner = createRunner(await jobs[`./jobs/${name}.ts`]!(), input, loadSolver);
    return runner.advance();
  },
  advance: (offer?: Layout) => runner.advance(offer),
  close: () => runner.close(),
};

export type WorkerApi = typeof api;

expose(api);
