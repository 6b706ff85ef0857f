import * as m from 'millrace';
import { allPaths } from '../support/paths.js';
import { asAsync } from '../support/sources.js';

const RESULTS = [0, 'a', '', {}, null, 1n, NaN, [], undefined, 0n, Symbol.iterator];
const all = [...RESULTS.keys()];
const array = step => m.flow(step, m.toArray());

const steps = {
  filter: test => array(m.filter(test)),
  reject: test => array(m.reject(test)),
  filterBy: test => array(m.filterBy(n => n, test)),
  rejectBy: test => array(m.rejectBy(n => n, test)),
  filterKeys: test => m.flow(m.indexed(), array(m.filterKeys(test))),
  filterValues: test => m.flow(m.indexed(), array(m.filterValues(test))),
  rejectValues: test => m.flow(m.indexed(), array(m.rejectValues(test))),
  takeWhile: test => m.flow(m.drop(1), array(m.takeWhile(test))),
  dropWhile: test => m.flow(m.drop(1), array(m.dropWhile(test))),
  takeUntil: test => array(m.takeUntil(test)),
  splitWhen: test => array(m.splitWhen(test)),
  dedupeAdjacent: test => array(m.dedupeAdjacent(test)),
  groupAdjacent: test => array(m.groupAdjacent(test)),
  'filter in flatMap': test => array(m.flatMap(n => m.filter(test)([n]))),
  'filter in zipWith': test => array(m.zipWith(m.filter(test)(all), (_, n) => n)),
  find: m.find,
  findIndex: m.findIndex,
  anyMatch: m.anyMatch,
  allMatch: m.allMatch,
  noneMatch: m.noneMatch,
  partitioningBy: m.partitioningBy,
  filtering: test => m.filtering(test, m.toArray()),
  diffBy: test => m.diffBy(all, n => n, test),
  caseOf: test => array(m.filterMap(m.caseOf(test, n => n))),
  collector: test =>
    m.collector({
      create: () => ({ n: 0 }),
      add: (state, n) => (state.n = n),
      isDone: ({ n }) => test(n),
    }),
  gather: test =>
    array(
      m.gather({
        create: () => ({ n: 0 }),
        add: (state, n, emit) => emit((state.n = n)),
        isDone: ({ n }) => test(n),
      }),
    ),
  'the combinators, which give booleans': test =>
    array(
      m.map(n =>
        [
          m.and(test),
          m.or(test),
          m.not(test),
          m.xor(test, test),
          m.where(n => n, test),
          m.where(n => n, m.flow(test)),
        ].map(f => f(n)),
      ),
    ),
};

describe.each(Object.entries(allPaths))('%s', (_, run) => {
  test.each(Object.entries(steps))('%s takes a result by its truth', async (_, step) => {
    expect(
      await run(
        all,
        step(n => RESULTS[n]),
      ),
    ).toEqual(step(n => !!RESULTS[n])(all));
  });
});

test('filterAsync takes a result by its truth', async () => {
  const kept = m.pipe(
    asAsync(all),
    m.filterAsync(async n => RESULTS[n]),
    m.collectAsync(m.toArray()),
  );
  expect(await kept).toEqual(all.filter(n => RESULTS[n]));
});
