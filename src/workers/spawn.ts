import JobWorker from './worker?worker';

export const spawnWorker = (): Worker => new JobWorker();
