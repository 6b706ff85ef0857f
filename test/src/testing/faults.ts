// Steps with one fault each: the step, what the kit must say of it, and its counterexample.
import * as m from 'millrace';
import { open } from '../../../src/kernel/cursor.js';
import { viewOf } from '../../../src/kernel/iterable.js';
import { Lazy } from '../../../src/kernel/lazy.js';
import { collectorOf, foldOf } from '../../../src/builders/folds/collector.js';
import { operatorOf } from '../../../src/builders/stages/operator.js';

export const lazily = generator => source => m.defer(() => generator(source));
export const listing = (merge, finish = state => state) =>
  m.collector({ create: () => [], add: (state, n) => state.push(n), merge, finish });

/** An operator that does nothing, but in a loop gives what `read` does, if that gives anything. */
const inLoops = read =>
  operatorOf('faulty', {
    open: ({ input }) => open(viewOf('faulty', read(input) ?? new Lazy(input))),
  });

/** An operator that does nothing, but changes some parts of the fold after it. */
const inFolds = partsOf =>
  operatorOf('faulty', {
    wrap: next => ({ ...next, ...partsOf(next), ir: { kind: 'opaque' } }),
  });

export const operatorFaults = {
  'an eager operator': [source => [...source].map(n => n), /is not lazy/, '[]'],
  'a bare generator': [
    function* (source) {
      for (const n of source) yield n;
    },
    /is not re-iterable/,
    '[0]',
  ],
  'state shared between runs': [
    (() => {
      let count = 0;
      return m.map(() => count++);
    })(),
    /shares state between runs/,
    '[0]',
  ],
  'state shared between traversals': [
    source => {
      let index;
      return m.defer(function* () {
        index = 0;
        for (const n of source) yield [index++, n];
      });
    },
    /traversals that overlap/,
    '[0,0]',
  ],
  'a source left open': [
    lazily(function* (source) {
      const iterator = source[Symbol.iterator]();
      for (let step; !(step = iterator.next()).done;) yield step.value;
    }),
    /leaves its source open/,
    '[0]',
  ],
  'a source closed after its end': [
    lazily(function* (source) {
      const iterator = source[Symbol.iterator]();
      try {
        for (let step; !(step = iterator.next()).done;) yield step.value;
      } finally {
        iterator.return?.();
      }
    }),
    /has already ended/,
    '[]',
  ],
  'a hidden error': [
    lazily(function* (source) {
      try {
        yield* source;
      } catch {
        return;
      }
    }),
    /hides an error from its source/,
    '[]',
  ],
  'a changed input': [
    lazily(function* (source) {
      yield* Array.isArray(source) ? source.splice(0) : source;
    }),
    /changes its input/,
    '[0]',
  ],
  'a read before any is asked for': [
    source => ({
      [Symbol.iterator]() {
        const iterator = source[Symbol.iterator]();
        let [last, isFresh] = [iterator.next(), true];
        return {
          next: () => (isFresh ? ((isFresh = false), last) : (last = iterator.next())),
          return: () => (last.done || iterator.return?.(), { done: true }),
        };
      },
    }),
    /reads its source when no value is wanted/,
    '[0]',
  ],
  'a loop that loses values': [
    inLoops(({ iterable }) => (Array.isArray(iterable) ? [] : undefined)),
    /other values in a loop: \[\] instead of \[0\]$/,
    '[0]',
  ],
  'a loop that is right only over an array': [
    inLoops(({ iterable }) => (Array.isArray(iterable) || 'next' in iterable ? undefined : [])),
    /other values in a loop, on an exit after 1 values/,
    '[0]',
  ],
  'a one-shot source that is found empty': [
    inLoops(({ iterable }) => iterable),
    /reads a one-shot iterator twice with no error/,
    '[]',
  ],
  'an error hidden from a loop': [
    inLoops(function* (input) {
      try {
        yield* new Lazy(input);
      } catch (error) {
        if (error.message !== 'The source failed') throw error;
      }
    }),
    /hides an error from its source/,
    '[]',
  ],
  'values lost at a stop': [
    inFolds(next => ({ finish: state => (next.isDone(state) ? [] : next.finish(state)) })),
    /other values to a collector, on an exit after 1 values/,
    '[0]',
  ],
  'a stop that is ignored': [
    inFolds(next => ({ add: (state, n) => (next.isDone?.(state) || next.add(state, n), false) })),
    /another number of elements for a collector than for a loop, on an exit after 1 values: 2 instead of 1/,
    '[0,0]',
  ],
  "a later step's error hidden": [
    inFolds(next => ({
      add(state, n) {
        try {
          return next.add(state, n);
        } catch {
          return true;
        }
      },
    })),
    /hides an error from a later step/,
    '[0]',
  ],
  'a crash': [m.map(n => n.length.toFixed()), /it throws TypeError/, '[0]'],
};

const shared = [];
let tally;
export const collectorFaults = {
  'a merge that loses data': [
    listing(left => left),
    /does not give the sequential result/,
    '[[0]]',
  ],
  'a merge that reorders': [
    listing((left, right) => [...right, ...left]),
    /does not give the sequential result/,
    /\[\[[01]\],\[[01]\]\]/,
  ],
  'a merge that changes its right state': [
    listing((left, right) => [...left, ...right.splice(0)]),
    /changes the right state/,
    '[[0]]',
  ],
  'state shared between runs': [
    m.collector({ create: () => shared, add: (state, n) => state.push(n) }),
    /shares state between runs/,
    '[[0]]',
  ],
  'a source left open': [
    source => source[Symbol.iterator]().next().value,
    /leaves its source open at the end of a run/,
    '[[0]]',
  ],
  'a merge that loses data behind an iterator': [
    listing(
      left => left,
      state => state.values(),
    ),
    /does not give the sequential result/,
    '[[0]]',
  ],
  'a merge that cannot take a merged state': [
    listing((left, right) =>
      Object.assign(right.isMerged ? left : [...left, ...right], { isMerged: true }),
    ),
    /is not associative/,
    /^\[\[0?\],\[0?\]\]$/,
  ],
  'state shared between groups': [
    m.collector({
      create: () => ((tally = 0), {}),
      add: () => tally++,
      finish: () => tally,
    }),
    /another result as a downstream: 2 instead of 1/,
    '[[0]]',
  ],
  'a result for arrays alone': [Array.isArray, /over an iterable that is no array/, '[]'],
  'a result for iterators alone': [source => 'next' in source, /over a one-shot iterator/, '[]'],
  'wiring that does not say what it does': [
    collectorOf('faulty', {
      ...foldOf('faulty', m.counting()),
      ir: { kind: 'run', action: () => {} },
    }),
    /another result when compiled/,
    '[[0]]',
  ],
  'a hidden error': [
    source => {
      try {
        return [...source];
      } catch {
        return [];
      }
    },
    /hides an error from its source/,
    '[]',
  ],
};
