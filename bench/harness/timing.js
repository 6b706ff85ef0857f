import { createHash } from 'node:crypto';

export const geometricMean = values =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Holds the latest result, so that V8 cannot drop the work as unused. */
export let latest;

/** Calls `job` for about `milliseconds`, at least once, and returns the mean time of a call. */
export function timePerCall(job, milliseconds) {
  const start = performance.now();
  let calls = 0;
  let elapsed;
  // Batches grow, so that reading the clock costs little beside a job of nanoseconds.
  do {
    const batch = 1 + (calls >> 2);
    for (let i = 0; i < batch; i++) latest = job();
    calls += batch;
    elapsed = performance.now() - start;
  } while (elapsed < milliseconds);
  return elapsed / calls;
}

export async function timeOfCall(job) {
  const start = performance.now();
  await job();
  return performance.now() - start;
}

/** Times a single call, and gives its answer too. */
export async function measureOnce(job) {
  const start = performance.now();
  const result = await job();
  return {
    time: performance.now() - start,
    answer: digest(result),
    rss: process.resourceUsage().maxRSS / 1024,
  };
}

/** A hash of an answer. A Map is like a record, and a fraction counts to nine digits. */
export function digest(answer) {
  const plain = (_, value) => {
    if (typeof value === 'number' && !Number.isInteger(value)) return value.toPrecision(9);
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    const entries =
      value instanceof Map
        ? Array.from(value, ([key, each]) => [String(key), each])
        : Object.entries(value);
    return entries.sort(([a], [b]) => (a < b ? -1 : 1));
  };
  return createHash('sha1').update(JSON.stringify(answer, plain)).digest('hex');
}
