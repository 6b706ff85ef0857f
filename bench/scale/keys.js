// Keys that are large, or share large parts, at one size and at ten times that.
import ts from 'typescript';
import * as m from '../../dist/server.js';
import { serveLong } from '../harness/serve.js';

const upTo = size => Array.from({ length: size }, (_, i) => i);
const countOf = (...steps) => m.flow(...steps, m.counting());

/** What TypeScript parses a program into, as plain records, with or without their parent links. */
function syntaxTree(size, isLinked) {
  const text = upTo(size / 20).map(i => `function f${i}(a, b) { return a.x + b[${i}] * 2; }`);
  const nodes = [];
  const copy = (node, parent) => {
    const own = { kind: node.kind, pos: node.pos, children: [], ...(isLinked && { parent }) };
    nodes.push(own);
    ts.forEachChild(node, child => void own.children.push(copy(child, own)));
    return own;
  };
  copy(ts.createSourceFile('a.ts', text.join('\n'), ts.ScriptTarget.Latest), null);
  return nodes;
}

function sharing(size, shared) {
  return upTo(size).map(id => ({ id, shared }));
}

/** Each has its smaller size, and makes a job for a size. */
const CASES = {
  'distinct, on a syntax tree with parent links': [
    10_000,
    size => [syntaxTree(size, true), countOf(m.distinct())],
  ],
  'distinct, on one without': [10_000, size => [syntaxTree(size, false), countOf(m.distinct())]],
  'filterBy a parent': [
    10_000,
    size => {
      const nodes = syntaxTree(size, true);
      return [nodes, countOf(m.filterBy('parent', nodes[0]))];
    },
  ],
  'dedupeAdjacent, on rows that share a large record': [
    10_000,
    size => [sharing(size, { ...upTo(size) }), countOf(m.dedupeAdjacent())],
  ],
  'toSet, on those': [10_000, size => [sharing(size, { ...upTo(size) }), countOf(m.toSet())]],
  'distinct, on rows that share a long array': [
    10_000,
    size => [sharing(size, upTo(size)), countOf(m.distinct())],
  ],
  'distinct, on Buffers of 8 KB that differ at the end': [
    200,
    size => [upTo(size).map(i => Buffer.from(`${i}`.padStart(8192))), countOf(m.distinct())],
  ],
  'distinct, on one long Buffer': [2e7, size => [[Buffer.alloc(size, 1)], countOf(m.distinct())]],
  'distinct, on rows of ten floats': [
    170_000,
    size => [
      upTo(size).map(n => Object.fromEntries(upTo(10).map(i => [`c${i}`, n + i / 16]))),
      countOf(m.distinct()),
    ],
  ],
};

const jobs = Object.entries(CASES).flatMap(([name, [size, make]]) =>
  [1, 10].map(times => {
    const [input, step] = make(times * size);
    return [`${name} ×${times}`, () => step(input)];
  }),
);
await serveLong(Object.fromEntries(jobs), count => count);
