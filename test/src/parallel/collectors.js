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
export const unmergeable = m.flow(m.pairwise(), m.counting());
export const uncloneableState = m.mapping(n => () => n, m.toArray());
export const throws = m.flow(
  m.tap(function failingCallback() {
    throw new RangeError('The callback failed');
  }),
  m.counting(),
);
export const dies = onWorker(() => process.exit(3));
export const hangs = onWorker(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0));

export const count = m.counting();
export const twoFinds = m.flow(
  m.map(JSON.parse),
  m.teeing({ a: m.find(n => n === 0), b: m.find(n => n === 86) }),
);
export const doneBranchThrows = m.teeing([
  m.find(n => {
    if (n % 10 === 9) throw new Error('This branch was done at the first element');
    return true;
  }),
  m.summing(),
]);
export const parsedSum = m.summing(JSON.parse);
export const bufferKinds = m.mapping(value => Buffer.isBuffer(value.bytes ?? value), m.toSet());

export class Circle {
  radius = 1;
}
export const OPEN = new Circle();
export const circles = m.flow(m.onlyTypes(Circle), m.counting());
export const circlesByCallback = m.filtering(x => x instanceof Circle, m.counting());
export const ownCircles = m.flow(
  m.map(() => new Circle()),
  circles,
);
export const isOpen = m.anyMatch(m.equals(OPEN));
export const byObject = m.groupingBy(() => OPEN, m.counting());
export const byArrayOfObjects = m.groupingBy(n => [n % 2, OPEN], m.counting());
export const byRecord = m.groupingBy(n => ({ odd: n % 2, tags: [new Date(0)] }), m.counting());
export const setOfObjects = m.mapping(() => OPEN, m.toSet());
export const distinctCount = m.flow(m.distinct(), m.counting());
export const sumOfN = m.summing('n');

export const throwsElement = m.flow(
  m.tap(value => {
    throw value;
  }),
  m.counting(),
);
export const throwsCircular = m.flow(
  m.tap(() => {
    const error = new (class QuotaError extends RangeError {})('Over quota');
    throw Object.assign(error, { cause: error, retry() {} });
  }),
  m.counting(),
);
export const failsOnWorkers = onWorker(() => process.chdir('.'));

export const firstTenOdd = m.flow(
  m.filter(n => n % 2 === 1),
  m.take(10),
  m.toArray(),
);
export const firstNewAbove = m.flow(
  m.distinctBy(half),
  m.find(n => n > 20),
);
export const sortedGroups = m.groupingBy(
  n => n % 3,
  m.flow(
    m.sortBy(n => n % 7),
    m.pairwise(),
    m.toArray(),
  ),
);
export const parsedBefore87 = m.flow(
  m.map(JSON.parse),
  m.take(95),
  m.takeWhile(n => n < 86),
  m.counting(),
);
export const parsedFirst95 = m.flow(m.map(JSON.parse), m.take(95), m.counting());
export const distinctObjects = m.flow(
  m.map(() => OPEN),
  m.distinct(),
  m.counting(),
);
export const takenThenDistinct = m.flow(
  m.map(() => OPEN),
  m.take(50),
  m.distinct(),
  m.counting(),
);
export const takenThenCircles = m.flow(
  m.map(() => new Circle()),
  m.take(50),
  circles,
);

export const throwsPastTheStop = m.flow(
  m.tap(n => {
    if (n === 15) throw new TypeError('One thread would not have come this far');
  }),
  m.take(3),
  m.toArray(),
);

export const bufferSizes = m.flow(
  m.map(view => view.buffer.byteLength),
  m.toArray(),
);
export const marksShared = m.flow(
  m.tap(buffer => (new Uint8Array(buffer)[0] = 7)),
  m.counting(),
);

export const threadsUsed = m.mapping(() => isMainThread, m.toSet());
export const attempts = m.flow(m.tryMap(JSON.parse), m.toArray());
export const sumByObject = m.groupingBy(() => OPEN, sumOfN);

const thenGroups = (...steps) =>
  m.flow(
    ...steps,
    m.aggregateBy('k', { n: m.counting() }),
    m.mapping(row => row.n, m.toArray()),
  );
const MAPS = [new Map(), new Map()];
export const groupsOfK = thenGroups();
export const sortedThenGroups = thenGroups(m.sortBy('at'));
export const collectedThenGroups = thenGroups(m.toArray());
export const ownMapsSortedThenGroups = thenGroups(
  m.derive({ k: row => MAPS[row.at % 2] }),
  m.sortBy('at'),
);
export const sortedThenIdentities = m.flow(m.sortBy('at'), m.countingDistinct(m.byIdentity('k')));
export const collectedThenIdentities = m.flow(
  m.toArray(),
  m.distinctBy(m.byIdentity('k')),
  m.counting(),
);
export const firstOne = m.first();
