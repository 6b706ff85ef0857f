import { toPlain } from 'millrace';
import { read } from '../support/project.js';
import { NUMBERS, rows } from './lookUpRows.js';

const LIBRARIES = ['native', 'lodash', 'remeda', 'fp-ts', 'd3'];
const table = read('docs/from-javascript.md')
  .split('\n## ')[0]
  .match(/^\|.*/gm)
  .slice(2)
  .map(line =>
    line
      .split('|')
      .slice(1, -1)
      .map(cell => cell.trim()),
  )
  .map(([native, name, ...rest]) => [name, native, ...rest]);

/** Leaves out what the page says of all rows: laziness, Maps and Options. */
function answerOf(spelling, input) {
  const eager = value =>
    typeof value === 'object' && value?.[Symbol.iterator] && !(value instanceof Map)
      ? Array.from(value, eager)
      : (value ?? null);
  try {
    return JSON.stringify(toPlain()(eager(spelling([...input]))), (_, value) =>
      Number.isNaN(value) ? 'NaN' : value,
    );
  } catch {
    return 'an error';
  }
}

test('every row is run', () => {
  expect(table.map(([name]) => name)).toEqual(Object.keys(rows));
});

test.each(table)('%s', (name, ...cells) => {
  const { input = NUMBERS, edge, millrace, ...spellings } = rows[name];
  const peers = LIBRARIES.filter((_, i) => cells[i] !== '–');
  const differences = cells[LIBRARIES.length];
  const differingOn = xs =>
    peers.filter(peer => answerOf(spellings[peer], xs) !== answerOf(millrace, xs));

  expect(Object.keys(spellings)).toEqual(peers);
  if (input) {
    expect(answerOf(millrace, input)).not.toBe('an error');
    expect(differingOn(input)).toEqual([]);
  }
  const named = /the others/i.test(differences)
    ? peers
    : peers.filter(peer => differences.includes(peer));
  expect(edge ? differingOn(edge) : []).toEqual(named);
});
