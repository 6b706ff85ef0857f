// What the readers of the IR can learn of a step.
import * as m from 'millrace';
import { calleesOf } from '../../src/kernel/callees.js';
import { irOf } from '../../src/kernel/ir.js';
import { foldOf } from '../../src/builders/folds/collector.js';

/** The functions that a fold's IR leads to, with those of its logic. */
function reachedFrom(callee) {
  if (!callee) return [];
  const ir = typeof callee === 'function' ? irOf(callee) : callee.ir;
  const callees = ir ? [...calleesOf(ir), ir.logic?.admit, ir.logic?.output] : [];
  return [callee, ...callees.flatMap(reachedFrom)];
}

test.each([
  ['and', f => m.filter(m.and(m.gt(1), f))],
  ['or', f => m.filter(m.or(m.equals(1), m.isIn([2]), m.instanceOf(Date), f))],
  ['not', f => m.filter(m.not(f))],
  ['where', f => m.filterBy('a', f)],
  ['compose', f => m.map(m.compose(String, f))],
  ['mapValues', f => m.mapValues(f)],
  ['scan', f => m.scan(0, f)],
  ['reducing', f => m.reducing(0, f)],
  ['zipWith', f => m.zipWith(new Set(), f)],
  ['the other input of zipWith', f => m.zipWith(m.filter(f)([1]), Array.of)],
  ['a step after flatMap', f => m.flow(m.flatMap(Array.of), m.map(f))],
  ['a step after take', f => m.flow(m.take(1), m.map(f))],
  ['innerJoin', f => m.innerJoin([], ['a'], ['a'], { b: f })],
  ['asOfJoin', f => m.asOfJoin([], 'a', 'a', { b: f })],
  ['attach', f => m.attach({ b: m.lag(f) })],
  ['perKey', f => m.perKey('a', m.map(f))],
  ['aggregateBy', f => m.aggregateBy({ a: f }, {})],
  ['groupingBy', f => m.groupingBy('a', m.summing(f))],
  ['partitioningBy', f => m.partitioningBy(Boolean, m.summing(f))],
  ['teeing', f => m.teeing([m.toArray(), m.summing(f)])],
])('the callback of %s can be found', (_, stepOf) => {
  const f = value => value;
  expect(reachedFrom(foldOf('test', m.flow(stepOf(f), m.toArray())))).toContain(f);
});

test('a leaf calls no other step', () => {
  expect(calleesOf(foldOf('test', m.counting()).ir)).toEqual([]);
});
