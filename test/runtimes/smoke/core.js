// What every runtime must get right, browsers too. It takes the modules, so that it can test both
// `import` and `require`.

export function check(label, actual, expected) {
  const [got, wanted] = [actual, expected].map(value => JSON.stringify(value));
  if (got !== wanted) throw new Error(`${label}: ${got} instead of ${wanted}`);
}

const flights = [
  { origin: 'SFO', delay: 5 },
  { origin: 'JFK', delay: -1 },
  { origin: 'SFO', delay: 9 },
];

/** Checks one report, run by `join`: `flow` or `compile`. */
export function checkReport(m, join) {
  const report = join(
    m.filterBy('delay', m.gt(0)),
    m.groupingBy(f => f.origin, m.teeing({ late: m.counting(), worst: m.top(1, f => f.delay) })),
  );
  const expected = [['SFO', { late: 2, worst: [flights[2]] }]];
  check('a report', [...report(flights)], expected);
  if (Set.prototype.union) {
    const [a, b] = [[1, 2, 3], [1]].map(times => m.toSet()(times.map(time => new Date(time))));
    const sizes = ['intersection', 'union', 'difference', 'symmetricDifference'].map(name => [
      a[name](b).size,
      b[name](a).size,
    ]);
    check('the sizes of sets of Dates', sizes, [
      [1, 1],
      [3, 3],
      [2, 0],
      [2, 2],
    ]);
    const answers = [
      b.isSubsetOf(a),
      a.isSupersetOf(b),
      a.isDisjointFrom(b),
      a.union(b).has(new Date(2)),
    ];
    check('the relations of sets of Dates', answers, [true, true, false, true]);
  }
  const states = flights.map(flight => structuredClone(m.partial(report)([flight])));
  check('a merged report', [...m.merging(report)(states)], expected);
}

export async function checkCore(m) {
  checkReport(m, m.flow);

  let closed = 0;
  const endless = m.defer(function* () {
    try {
      for (let n = 0; ; n++) yield n;
    } finally {
      closed++;
    }
  });
  check(
    'a loop',
    [
      [
        ...m.pipe(
          endless,
          m.flatMap(() => endless),
          m.take(2),
        ),
      ],
      closed,
    ],
    [[0, 1], 2],
  );

  let isCancelled = false;
  const stream = new ReadableStream({
    start: controller => controller.enqueue(Uint8Array.of(0x80, 13, 10, 98, 10)),
    cancel: () => void (isCancelled = true),
  });
  const lines = await m.pipe(
    stream,
    m.through(m.decodeLines({ encoding: 'windows-1252' })),
    m.mapAsync(async line => `${line}!`, { concurrency: 4 }),
    m.collectAsync(m.take(2), m.toArray()),
  );
  check('a stream', [lines, isCancelled], [['€!', 'b!'], true]);
  check(
    'UTF-16',
    [...m.decodeLines()([Uint8Array.of(0xfe, 0xff, 0x20), Uint8Array.of(0xac)])],
    ['€'],
  );
}

/** How many times code is generated, or the attempt is made, while some work is done. */
export async function countGenerated(work) {
  const original = globalThis.Function;
  let count = 0;
  globalThis.Function = function (...args) {
    count++;
    return original(...args);
  };
  try {
    await work();
  } finally {
    globalThis.Function = original;
  }
  return count;
}

/** Whether this is the build that generates its loops. */
export const isForServers = async m =>
  (await countGenerated(() =>
    m.pipe(
      m.range(0, 200_000),
      m.maxBy(n => n % 7),
    ),
  )) > 0;
