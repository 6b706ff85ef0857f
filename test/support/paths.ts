import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { pipeWith } from '../../src/compile/pipe.js';
import { asAsync } from './sources.js';

/** The values of a pipeline, which must be the same pulled and pushed. */
export function pulledAndPushed(source, ...steps) {
  const values = [...m.pipe(source, ...steps)];
  expect(m.pipe(source, ...steps, m.toArray())).toEqual(values);
  return values;
}

/** The ways to run steps that end in a collector, over any source. */
export const syncPaths = {
  piped: (source, ...steps) => m.pipe(source, ...steps),
  applied: (source, ...steps) => steps.reduce((value, step) => step(value), source),
  downstream: (source, ...steps) => m.teeing([m.flow(...steps)])(source)[0],
  compiled: (source, ...steps) => compile(...steps)(source),
  generating: (source, ...steps) => pipeWith({ short: 1, head: 1, hot: 0 })(source, ...steps),
};

export const allPaths = {
  ...syncPaths,
  async: (source, ...steps) => m.collectAsync(...steps)(asAsync(source)),
};

/** Runs a collector over parts of so many elements, and merges clones of their states. */
export const mergedInParts = (size, values, collector) =>
  m.pipe(values, m.chunk(size), m.map(m.partial(collector)), m.map(cloned), m.merging(collector));

/** What `structuredClone` gives, brought into Jest's realm. */
function cloned(value) {
  const copies = new Map();
  const rebuild = part => {
    if (typeof part !== 'object' || part === null) return part;
    if (copies.has(part)) return copies.get(part);
    const tag = {}.toString.call(part).slice(8, -1);
    const Type = globalThis[tag];
    const own = tag === 'Date' || ArrayBuffer.isView(part) ? new Type(part) : new Type();
    copies.set(part, own);
    if (tag === 'Map') for (const [key, each] of part) own.set(rebuild(key), rebuild(each));
    else if (tag === 'Set') for (const each of part) own.add(rebuild(each));
    else if (tag === 'Object' || tag === 'Array') {
      for (const key of Object.keys(part)) own[key] = rebuild(part[key]);
    }
    return own;
  };
  return rebuild(structuredClone(value));
}
