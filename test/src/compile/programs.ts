/*
 * Random pipelines of the whole catalogue. A program is a function of `f`, which wraps each callback,
 * to a list of fresh steps. Every step takes small integers, and every operator gives them.
 */
import fc from 'fast-check';
import * as m from 'millrace';
import { collectors } from '../../contract/collectors.js';
import { operators } from '../../contract/operators.js';
import { boxed, half, isEven, third } from '../../contract/vocabulary.js';

const named = (name, build) => Object.assign(build, { [fc.toStringMethod]: () => name });
const nameOf = builds => builds.map(build => fc.stringify(build)).join(', ');
const oneOf = table =>
  fc.constantFrom(...Object.entries(table).map(([name, build]) => named(name, build)));
const combined = (parts, table) =>
  fc.tuple(parts, fc.constantFrom(...Object.entries(table))).map(([builds, [name, combine]]) =>
    named(`${name}(${nameOf(builds)})`, f =>
      combine(
        builds.map(build => build(f)),
        f,
      ),
    ),
  );
const few = (arbitrary, minLength, maxLength) => fc.array(arbitrary, { minLength, maxLength });

const toNumber = value =>
  [...fc.stringify(value)].reduce((hash, c) => (hash * 3 + c.charCodeAt(0)) % 7, 0);
class Even {}
const mixed = n => (isEven(n) ? new Even() : n === 1 ? 'one' : n === 3 ? null : n);

const { predicate } = fc.letrec(tie => ({
  predicate: fc.oneof(
    { maxDepth: 3 },
    oneOf({
      isEven: f => f(isEven),
      truthy: f => f(n => n % 3),
      gt: () => m.gt(2),
      gte: () => m.gte(2),
      lt: () => m.lt(4),
      lte: () => m.lte(4n),
      between: () => m.between(2, 4),
      equals: () => m.equals(3),
      isIn: () => m.isIn([1, 5]),
      instanceOf: f => m.where(f(mixed), m.instanceOf(Even, String)),
      'gt, on gaps': f =>
        m.where(
          f(n => (n === 3 ? null : n === 6 ? 'six' : n)),
          m.gt(1),
        ),
      'where, on gaps': f =>
        m.where(
          f(n => (n === 6 ? null : { n })),
          m.where('n', 2),
        ),
    }),
    combined(few(tie('predicate'), 0, 3), { and: ps => m.and(...ps), or: ps => m.or(...ps) }),
    combined(few(tie('predicate'), 2, 2), { xor: ([p, q]) => m.xor(p, q) }),
    combined(few(tie('predicate'), 1, 1), {
      not: ([p]) => m.not(p),
      where: ([p], f) => m.where(f(boxed), m.where('n', p)),
      compose: ([p], f) =>
        m.compose(
          p,
          f(half),
          f(n => n + 3),
        ),
    }),
  ),
}));

const fromRows = (rows, after) =>
  oneOf(
    Object.fromEntries(
      Object.entries(rows).map(([name, { step, element }]) => [
        name,
        f => m.flow(...(element ? [m.map(element)] : []), step(f), ...after(f)),
      ]),
    ),
  );

const operator = fc.oneof(
  { weight: 3, arbitrary: fromRows(operators, f => [m.map(f(toNumber))]) },
  combined(few(predicate, 1, 1), {
    filter: ([p]) => m.filter(p),
    takeWhile: ([p]) => m.takeWhile(p),
    verdicts: ([p], f) => m.flow(m.map(p), m.map(f(toNumber))),
  }),
  oneOf({
    names: () =>
      m.flow(
        m.map(n => ({ n, half: half(n) })),
        m.distinctBy(['half']),
        m.mapNonNullish('n'),
      ),
    'take(0)': () => m.take(0),
    'take(5)': () => m.take(5),
    'zipWith a view': f =>
      m.zipWith(
        m.map(f(half))(m.range(0, 9)),
        f((a, b) => (a + b) % 7),
      ),
    'zipWith a filtered array': f =>
      m.zipWith(
        m.pipe([1, 2, 3, 4, 5, 6], m.filter(f(third)), m.map(f(half))),
        f((a, b) => (a + b) % 7),
      ),
    'filters and maps in flatMap': f =>
      m.flatMap(
        f(n => m.pipe(isEven(n) ? [n, 1, 3] : m.range(0, n), m.filter(f(third)), m.map(f(half)))),
      ),
    'a pipeline in flatMap': f =>
      m.flatMap(f(n => m.pipe(m.range(0, n), m.map(f(half)), m.takeLast(2)))),
  }),
);

const { downstream } = fc.letrec(tie => ({
  collector: fc.oneof(
    { maxDepth: 3 },
    fromRows(collectors, () => []),
    combined(few(tie('downstream'), 0, 3), { teeing: branches => m.teeing(branches) }),
    combined(few(tie('downstream'), 1, 1), {
      groupingBy: ([each], f) => m.groupingBy(f(third), each),
      'groupingBy arrays': ([each], f) =>
        m.groupingBy(
          f(n => [isEven(n)]),
          each,
        ),
      'groupingBy with keys': ([each], f) => m.groupingBy(f(third), each, { keys: [2, 0] }),
      switchingOn: ([each]) =>
        m.mapping(
          n => ({ n, kind: isEven(n) }),
          m.switchingOn('kind', { true: m.mapping(x => x.n, each), false: m.first() }),
        ),
      partitioningBy: ([each], f) => m.partitioningBy(f(isEven), each),
    }),
  ),
  downstream: combined(
    fc.tuple(few(operator, 0, 2), tie('collector')).map(([before, last]) => [...before, last]),
    { flow: steps => m.flow(...steps) },
  ),
}));

/** A collector alone, which may leave a loop with no parameter at all. */
export const smallest = Object.entries(collectors).map(([name, { step, element }]) =>
  named(name, f => [...(element ? [m.map(element)] : []), step(f)]),
);

export const programs = fc.oneof(fc.constantFrom(...smallest), {
  weight: 9,
  arbitrary: combined(
    fc.tuple(few(operator, 0, 2), downstream).map(([before, last]) => [...before, last]),
    { pipe: steps => steps },
  ),
});
