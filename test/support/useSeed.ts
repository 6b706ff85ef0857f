import fc from 'fast-check';
import { effort } from './effort.js';

fc.configureGlobal({ seed: Number(process.env.SEED), ...(process.env.EFFORT && effort(100)) });
