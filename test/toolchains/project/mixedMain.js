import { pipe, range } from 'millrace';
import { collectParallel } from 'millrace/parallel';
import { total } from './mixed.js';

console.log(await pipe(range(0, 10), collectParallel(total(), { workers: 2 })));
