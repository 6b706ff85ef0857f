// Steps know each other by registered symbols. Another release must not find them under the same names.
import * as m from 'millrace';
import { foldOf } from '../../src/builders/folds/collector.js';
import { read } from '../support/project.js';

const [release] = JSON.parse(read('package.json')).version.match(/^\d+\.\d+/);

test.each([
  ['a lazy value', () => m.range(0, 3), ['view']],
  ['an operator', () => m.map(String), ['direct', 'stages']],
  ['a collector', () => m.counting(), ['direct']],
  ['a pipeline as a collector', () => m.mapping(String, m.toArray()), ['fold', 'ir', 'name']],
  ['a predicate', () => m.gt(1), ['ir']],
  ['an order', () => m.desc('n'), ['ranker']],
  ['a window function', () => m.lag('n'), ['direct', 'stages', 'windowFunction']],
  ['the finish of partial', () => foldOf('test', m.partial(m.counting())).finish, ['givesState']],
])('the marks of %s have the version in their names', (_, make, marks) => {
  const keys = Object.getOwnPropertySymbols(make()).map(symbol => Symbol.keyFor(symbol));
  expect(keys.sort()).toEqual(marks.map(mark => `millrace@${release}:${mark}`));
});
