/**
 * One collector on every core. This entry needs the optional peer dependency piscina.
 *
 * @packageDocumentation
 */

export { collectParallel, type ParallelOptions } from './collectParallel.js';
export { portable, type Portable } from './portable.js';
export type { Progress } from './partitions.js';
