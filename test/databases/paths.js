import * as m from 'millrace';
import { compile, pipe as generatingPipe } from 'millrace/compile';
import { collectParallel } from 'millrace/parallel';
import assert from 'node:assert/strict';
import { test } from 'node:test';

async function* asAsync(rows) {
  yield* rows;
}

/** The ways to run steps that end in a collector. */
const PATHS = {
  collected: (rows, steps) => m.pipe(rows, ...steps),
  looped: (rows, steps) => steps.at(-1)([...m.pipe(rows, ...steps.slice(0, -1))]),
  downstream: (rows, steps) =>
    m
      .groupingBy(
        () => 0,
        m.flow(...steps),
      )(rows)
      .get(0),
  async: (rows, steps) => m.collectAsync(...steps)(asAsync(rows)),
  compiled: (rows, steps) => compile(...steps)(rows),
  'the generating pipe': (rows, steps) => generatingPipe(rows, ...steps),
};

/** Tests that some steps give a result, or an error that matches a pattern, on every path. */
export function onEveryPath(title, rows, steps, expected) {
  for (const [path, run] of Object.entries(PATHS)) {
    test(`${title} (${path})`, async () => {
      if (expected instanceof RegExp) await assert.rejects(async () => run(rows, steps), expected);
      else assert.deepEqual(await run(rows, steps), expected);
    });
  }
}

/** Tests that a portable collector gives on threads what it does here. The rows are repeated to fill them. */
export function onThreads(title, rows, collector) {
  test(`${title} (on threads)`, async () => {
    const many = Array.from({ length: 20_000 }, (_, i) => rows[i % rows.length]);
    assert.deepEqual(await collectParallel(collector, { workers: 2 })(many), collector(many));
  });
}
