// The collectors that the tests of collectParallel name.
import * as m from 'millrace';
import { isMainThread } from 'node:worker_threads';

const half = n => Math.floor(n / 2);
const onWorker = action =>
  m.flow(
    m.tap(value => isMainThread || action(value)),
    m.counting(),
  );

export default m.toArray();
export const grouped = m.groupingBy(
  n => [n % 3, n > 4],
  m.teeing({ count: m.counting(), top: m.top(2, half), all: m.joining() }),
);
export const stopping = m.partitioningBy(
  n => n % 2 === 0,
  m.teeing([m.findIndex(n => n > 6), m.single()]),
);
export const flowing = m.flow(
  m.flatMap(n => [n, -n]),
  m.toTypedArray(Int32Array),
  array => [...array],
);
export const findFive = m.find(n => {
  if (n > 5) throw new Error('One thread would not have come this far');
  return n === 5;
});

export const notACollector = 5;
export const unmergeable = m.flow(m.distinct(), m.counting());
export const uncloneableState = m.mapping(n => () => n, m.toArray());
export const throws = onWorker(function failingCallback() {
  throw new RangeError('The callback failed');
});
export const throwsDOMException = onWorker(() => {
  throw new DOMException('The callback failed');
});
export const throwsFunction = onWorker(() => {
  throw half;
});
export const dies = onWorker(() => process.exit(3));
export const hangs = onWorker(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0));
