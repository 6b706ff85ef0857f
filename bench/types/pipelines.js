// Ordinary pipelines, each as [millrace with functions, millrace with names, remeda]. `rows` are records.
const PIPELINES = [
  [
    'filter(r => r.total > 0), map(r => r.name), toArray()',
    undefined,
    'filter(r => r.total > 0), map(r => r.name)',
  ],
  [
    'filter(r => r.isOpen), summing(r => r.total)',
    "filter(r => r.isOpen), summing('total')",
    'filter(r => r.isOpen), sumBy(r => r.total)',
  ],
  ['groupingBy(r => r.kind)', "groupingBy('kind')", 'groupBy(r => r.kind)'],
  [
    'groupingBy(r => r.name, teeing({ n: counting(), sum: summing(r => r.total) }))',
    "groupingBy('name', teeing({ n: counting(), sum: summing('total') }))",
    'groupBy(r => r.name), mapValues(g => ({ n: g.length, sum: sumBy(g, r => r.total) }))',
  ],
  [
    'sortBy(desc(r => r.total)), take(3), toArray()',
    "sortBy(desc('total')), take(3), toArray()",
    "sortBy([r => r.total, 'desc']), take(3)",
  ],
  ['toMap(r => r.id)', "toMap('id')", 'indexBy(r => r.id)'],
  ['find(r => r.id === 7)', undefined, 'find(r => r.id === 7)'],
  ['flatMap(r => r.tags), distinct(), toArray()', undefined, 'flatMap(r => r.tags), unique()'],
  [
    "distinctBy(r => r.name), map(r => r.name), joining(', ')",
    "distinctBy('name'), map(r => r.name), joining(', ')",
    "uniqueBy(r => r.name), map(r => r.name), join(', ')",
  ],
  [
    'map(r => r.note), filter(isNonNullish), toArray()',
    undefined,
    'map(r => r.note), filter(isNonNullish)',
  ],
];

/** A module with each pipeline in one of its spellings, over each of twenty types of record. */
export function moduleOf(spelling, specifier) {
  const steps = PIPELINES.map(each => each[spelling] ?? each[0]);
  const names = new Set(['pipe', ...steps.join().match(/(?<![.\w])\w+(?=\()|isNonNullish/g)]);
  const blocks = Array.from(
    { length: 20 },
    (_, i) => `
    interface Row${i} { id: number; name: string; kind: 'a${i}' | 'b'; total: number; isOpen: boolean; tags: string[]; note?: string }
    declare const rows${i}: Row${i}[];
    ${steps.map((each, j) => `export const result${i}_${j} = pipe(rows${i}, ${each});`).join('\n')}`,
  );
  return `import { ${[...names]} } from '${specifier}';${blocks.join('')}`;
}
