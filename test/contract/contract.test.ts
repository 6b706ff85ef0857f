import fc from 'fast-check';
import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { assertCollector, assertOperator } from 'millrace/testing';
import { isDeepStrictEqual } from 'node:util';
import { foldIn } from '../../src/kernel/foldMarks.js';
import { effort } from '../support/effort.js';
import { read } from '../support/project.js';
import { asAsync, loop, loopAsync, tracked } from '../support/sources.js';
import { collectors } from './collectors.js';
import { operators } from './operators.js';
import { smallIntegers, unwrapped } from './vocabulary.js';

/** The ways to run a collector, each giving its result. */
const collectorPaths = {
  pushed: (step, source) => m.pipe(source, step),
  downstream: (step, source) =>
    m
      .pipe(
        source,
        m.groupingBy(() => 0, step, { keys: [0] }),
      )
      .get(0),
  compiled: (step, source) => compile(step)(source),
  collectAsync: (step, source) => m.pipe(asAsync(source), m.collectAsync(step)),
};

/** The ways to run an operator, each giving its first `count` values. */
const operatorPaths = {
  ...Object.fromEntries(
    Object.entries(collectorPaths).map(([name, run]) => [
      name,
      (step, source, count) => run(m.flow(step, m.take(count), m.toArray()), source),
    ]),
  ),
  pulled: (step, source, count) => loop(step(source), count),
  through: (step, source, count) => loopAsync(m.pipe(asAsync(source), m.through(step)), count),
};

const kinds = [
  {
    folder: 'operators',
    table: operators,
    paths: operatorPaths,
    assertContract: assertOperator,
    wanted: (values, count) => values.slice(0, count),
  },
  {
    folder: 'collectors',
    table: collectors,
    paths: collectorPaths,
    assertContract: assertCollector,
    wanted: result => result,
  },
];

/** How many values a state holds, at any depth. */
function sizeOf(state) {
  const objects = new Set([state]);
  let size = 0;
  for (const object of objects) {
    for (const value of Symbol.iterator in object && 'size' in object
      ? object.values()
      : Object.values(object)) {
      size++;
      if (typeof value === 'object' && value !== null) objects.add(value);
    }
  }
  return size;
}

const inputs = fc.array(smallIntegers, { maxLength: 9 });
const counts = fc.constantFrom(1, 2, 3, 5, Infinity);
const continuations = [
  [],
  ...[-2, 0, 1, 2, 3, 4, 5, 6, 9].flatMap(n => [[n], [n, n, n]]),
  // Long enough to outvote any input, for `mode`.
  ...[0, 1].map(n => Array(30).fill(n)),
];
const FEW = effort(40);

describe.each(kinds)('$folder', ({ folder, table, paths: allPaths, assertContract, wanted }) => {
  test('every exported one has a row', () => {
    const lines = read('index.ts').matchAll(
      new RegExp(`export \\{([^}]*)\\} from './${folder}/`, 'g'),
    );
    const exported = [...lines]
      .flatMap(([, names]) => names.split(',').map(name => name.trim()))
      .filter(name => name in m);
    expect(Object.keys(table).sort()).toEqual(exported.sort());
  });

  describe.each(Object.entries(table))('%s', (name, row) => {
    const { step, element = unwrapped, comparable = unwrapped, bad = [[null]] } = row;
    const model = (numbers, count) => comparable(wanted(row.model(numbers.map(element)), count));
    const sourceOf = (numbers, options) => tracked(numbers.map(element), options);
    // `cache` is a plain function, so it gets an array as a downstream and has no async form.
    const paths = Object.values(
      row.leavesSourceOpen ? { pushed: allPaths.pushed, pulled: allPaths.pulled } : allPaths,
    );
    const forAllRuns = (check, ...more) =>
      fc.assert(fc.asyncProperty(inputs, counts, ...more, check), FEW);

    if (!row.leavesSourceOpen) {
      test('passes the checks of millrace/testing', () =>
        assertContract(smallIntegers.map(element), step(unwrapped), FEW));
    }

    test('matches its model, with the same reads and callbacks on every path', () =>
      forAllRuns(async (numbers, count) => {
        const traces = [];
        for (const run of paths) {
          const [source, calls] = [sourceOf(numbers), []];
          const built = step(
            callback =>
              (...args) => (calls.push([args.length, callback.length]), callback(...args)),
          );
          expect(calls).toEqual([]);
          expect(comparable(await run(built, source, count))).toEqual(model(numbers, count));
          // A callback gets what it asks for, and no index or array after that.
          expect(calls.filter(([given, declared]) => given !== declared)).toEqual([]);
          expect(source.ended + source.closed).toBe(
            row.leavesSourceOpen && run === allPaths.pulled ? source.ended : 1,
          );
          traces.push({ pulled: source.pulled, calls: calls.length });
        }
        expect(traces).toEqual(paths.map(() => traces[0]));
      }));

    if (!row.readsAhead) {
      test('reads no element that could not change the result', () =>
        forAllRuns(async (numbers, count) => {
          const source = sourceOf(numbers);
          allPaths.pushed(step(unwrapped), source, count);
          fc.pre(source.pulled > 0);
          const before = numbers.slice(0, source.pulled - 1);
          const outcomes = continuations.map(rest => model([...before, ...rest], count));
          expect(outcomes.some(outcome => !isDeepStrictEqual(outcome, outcomes[0]))).toBe(true);
        }));
    }

    if (step.length) {
      test("closes its source once when a callback throws, and that error wins over return()'s", () =>
        forAllRuns(async (numbers, _, fatalCall) => {
          for (const run of paths) {
            const source = sourceOf(numbers, { returnError: 'from return()' });
            let calls = 0;
            let closedBefore;
            const built = step(callback => (...args) => {
              if (calls++ !== fatalCall) return callback(...args);
              closedBefore = source.closed;
              throw 'from the callback';
            });
            const error = await (async () => run(built, source, Infinity))().then(
              () => undefined,
              unwrapped,
            );
            if (calls <= fatalCall) continue;
            expect([error, calls, closedBefore]).toEqual(['from the callback', fatalCall + 1, 0]);
            expect(source.ended + source.closed).toBe(source.opened);
          }
        }, fc.nat(4)));
    }

    test('refuses bad arguments and bad sources, by name', () => {
      const complaint = new RegExp(`^(Type|Range)Error: ${name}: expected .*, got `);
      const errorOf = attempt => {
        try {
          return attempt();
        } catch (error) {
          return String(error);
        }
      };
      for (const args of bad) expect(errorOf(() => m[name](...args))).toMatch(complaint);
      for (const source of [undefined, 7, {}]) {
        expect(errorOf(() => step(unwrapped)(source))).toMatch(complaint);
      }
      expect(() => step(unwrapped)(asAsync([]))).toThrow(/through/);
    });

    const hasTag = tag => read(`${folder}/${name}.ts`).includes(tag);
    const whole = () =>
      folder === 'operators' ? m.flow(step(unwrapped), m.counting()) : step(unwrapped);

    test('stops early if, and only if, its doc comment says so', () => {
      const stopsOn = numbers => {
        const source = sourceOf(numbers);
        whole()(source);
        return source.ended === 0;
      };
      expect(fc.sample(inputs, { seed: 1, numRuns: 200 }).some(stopsOn)).toBe(hasTag('@stops'));
    });

    const heldAfter = length => {
      const fold = foldIn(whole());
      const state = fold.create();
      for (let n = 0; n < length && !fold.isDone?.(state); n++) fold.add(state, element(n));
      return sizeOf(state);
    };

    if (!hasTag('@buffers')) {
      test('holds no more for a longer input, as its doc comment has no @buffers', () => {
        expect(heldAfter(4000)).toBeLessThan(1.5 * heldAfter(2000) + 1);
      });
    } else if (!row.hidesItsBuffer) {
      test('holds elements or keys, as its doc comment says', () => {
        expect(Math.max(...[2, 5, 20].map(heldAfter))).toBeGreaterThan(heldAfter(0));
      });
    }

    test('can merge if, and only if, its doc comment says so', () => {
      const pipeline =
        folder === 'operators' ? m.flow(step(unwrapped), m.toArray()) : step(unwrapped);
      const build = expect(() => m.partial(pipeline));
      if (hasTag('@merges')) build.not.toThrow();
      else {
        build.toThrow(
          row.leavesSourceOpen
            ? /plain function/
            : new RegExp(`^partial: cannot merge .* because ${name} `),
        );
      }
    });
  });
});
