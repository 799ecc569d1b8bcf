import fc from 'fast-check';
import { runs } from './runs';

fc.configureGlobal({ seed: 1980, numRuns: runs(100) });
