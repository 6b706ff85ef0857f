import { pipe, range } from 'millrace';
import { collectParallel } from 'millrace/parallel';
import { total } from './report.ts';

const module = new URL('./report.ts', import.meta.url);
Promise.all([
  pipe(range(0, 10), collectParallel(total(8), { workers: 2 })),
  pipe(range(0, 10), collectParallel({ module, workers: 2 })),
]).then(results => console.log(results.join()));
