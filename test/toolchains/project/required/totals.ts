import { pipe, range } from 'millrace';
import { collectParallel } from 'millrace/parallel';
import { join } from 'node:path';
import { total } from './report';

export const totals = (): Promise<unknown[]> =>
  Promise.all([
    pipe(range(0, 10), collectParallel(total(), { workers: 2 })),
    pipe(range(0, 10), collectParallel({ module: join(__dirname, 'report.ts'), workers: 2 })),
  ]);
