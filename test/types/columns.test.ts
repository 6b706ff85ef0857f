// Wherever a step takes a column's name, the editor completes it, and marks a misspelt one at that word.
import ts from 'typescript';
import { path, serviceFor } from '../support/editor.js';

const NUMBERS = 'summing averaging deviation summarizing median min max first last counting';
const KEYS =
  'approxDistinct countingDistinct groupingBy toMap toRecord distinctBy duplicatesBy groupAdjacentBy mapNonNullish select lag lead fillForward mode';
const ORDERS = 'sortBy minBy maxBy minAll maxAll rank ranked denseRank percentRank rowNumber';

/** `@` stands for the name. */
const STEPS = [
  ...`${NUMBERS} ${KEYS} ${ORDERS}`.split(' ').map(name => `m.${name}(@)`),
  ...['quantile', 'approxQuantile', 'top', 'bottom', 'ntile'].map(name => `m.${name}(1, @)`),
  "m.correlating('n', @)",
  'm.filterBy(@, m.gt(0))',
  'm.filterBy(@, 1)',
  'm.rejectBy(@, m.gt(0))',
  'm.flow(m.filterBy(@, m.gt(0)), m.counting())',
  'm.groupingBy(@, m.counting())',
  "m.distinctBy(['n', @])",
  "m.toMap('n', @)",
  'm.sortBy(m.desc(@))',
  'm.sortBy(m.preferring(@, [1]))',
  'm.binningBy(@, [0])',
  'm.rollingBy(@, 7, m.counting())',
  'm.perKey(@, m.take(1))',
  "m.select(['n', @])",
  'm.select({ a: @ })',
  'm.attach({ a: m.denseRank(@) })',
  'm.attach({ a: m.ntile(2, m.desc(@)) })',
  'm.aggregateBy(@, {})',
  "m.aggregateBy('n', { a: m.countingDistinct(@) })",
  "m.subtotalsBy(['n', @], {})",
  "m.subtotalsBy('n', { a: m.counting(@) })",
  "m.pivot(@, 'n', m.counting())",
  "m.pivot('n', @, m.counting())",
  "m.pivot('n', 'role', m.summing(@))",
  "m.unpivot(['n', @], 'name', 'value')",
  ...['innerJoin', 'leftJoin', 'fullJoin'].flatMap(name => [
    `m.${name}(rows, @, 'n')`,
    `m.${name}(rows, @, 'n', { a: 'n' })`,
    `m.${name}(rows, 'n', @, { a: 'n' })`,
    `m.${name}(rows, 'n', 'n', { a: @ })`,
  ]),
  "m.groupJoin(rows, @, 'n', {})",
  "m.asOfJoin(rows, @, 'n', { a: 'n' })",
  "m.asOfJoin(rows, 'n', 'n', { a: 'n' }, { by: 'n', otherBy: @ })",
  "m.rangeJoin(rows, @, ['n', 'n'], { a: 'n' })",
  "m.rangeJoin(rows, 'n', ['n', @], { a: 'n' })",
  "m.rangeJoin(rows, 'n', ['n', 'n'], { a: @ })",
  "m.rangeJoin(rows, 'n', ['n', 'n'], { a: 'n' }, { by: @ })",
  'm.aggregateAdjacentBy(@, {})',
  "m.aggregateAdjacentBy('n', { a: m.summing(@) })",
  "m.averaging('n', { weight: @ })",
  'm.intersectionBy(rows, @)',
  "m.differenceBy(rows, 'n', @)",
  "m.diffBy(rows, @, ['n'])",
];

/** A program with a line for each step, and where the name stands in each. */
function programWith(name, steps = STEPS) {
  let text = `import * as m from 'millrace';
    declare const rows: { n: number; delay: number; role: 'admin' | 'guest' }[];\n`;
  const places = steps.map(step => {
    const [line, start] = [`m.pipe(rows, ${step});\n`, text.length];
    text += line.replace('@', name);
    return { start, at: start + line.indexOf('@'), end: text.length };
  });
  return { service: serviceFor(text), text, places };
}

test('the right name compiles', () => {
  expect(
    programWith("'delay'")
      .service.getSemanticDiagnostics(path)
      .map(error => error.messageText),
  ).toEqual([]);
});

test('a misspelt name is marked at that word', () => {
  const { service, text, places } = programWith("'dealy'");
  const errors = service.getSemanticDiagnostics(path);
  const isMarked = ({ start, end }) => {
    const marked = errors
      .filter(error => error.start >= start && error.start < end)
      .map(error => text.substr(error.start, error.length));
    // In a record, the compiler marks the record or the option, and names the word in its message.
    const marks = ["'dealy'", "{ a: 'dealy' }", 'by', 'otherBy', 'weight'];
    return marked.length === 1 && marks.includes(marked[0]);
  };
  expect(STEPS.filter((_, i) => !isMarked(places[i]))).toEqual([]);
});

test('the names are completed', () => {
  const { service, places } = programWith("''");
  const completes = ({ at }) =>
    service
      .getCompletionsAtPosition(path, at + 1, {})
      ?.entries.some(({ name }) => name === 'delay');
  expect(STEPS.filter((_, i) => !completes(places[i]))).toEqual([]);
});

test("map('delay') is told to pass a function, and only a second parameter is told of indexed()", () => {
  const { service } = programWith("'delay'", ['m.map(@)', 'm.flatMap(@)', 'm.map((row, i) => i)']);
  const [ofMap, ofFlatMap, ofIndex] = service
    .getSemanticDiagnostics(path)
    .map(error => ts.flattenDiagnosticMessageText(error.messageText, ' '));
  for (const message of [ofMap, ofFlatMap]) expect(message).toMatch(/^(?!.*indexed).*x => x.delay/);
  expect(ofIndex).toContain('indexed()');
});

test('a step that has not been called does not compile', () => {
  const names = 'toArray toSet counting single distinct indexed reverse sort pairwise cache';
  const steps = names.split(' ').map(name => `m.map(row => row.n), m.${name}`);
  const { service, places } = programWith('', steps);
  const errors = service.getSemanticDiagnostics(path);
  expect(
    steps.filter(
      (_, i) => !errors.some(({ start }) => start >= places[i].start && start < places[i].end),
    ),
  ).toEqual([]);
});

test('the columns of a row are completed in derive, and a misspelt one is marked', () => {
  const { service, text, places } = programWith('dealy', ['m.derive({ a: row => row.@ })']);
  const { entries } = service.getCompletionsAtPosition(path, places[0].at, {});
  expect(entries.map(({ name }) => name).sort()).toEqual(['delay', 'n', 'role']);
  expect(
    service.getSemanticDiagnostics(path).map(error => text.substr(error.start, error.length)),
  ).toEqual(['dealy']);
});

test.each(["m.filterBy('role', @)", "m.rejectBy('role', @)"])('%s shows the valid values', step => {
  const { service, text } = programWith("'admn'", [step]);
  const [{ start, length, messageText }] = service.getSemanticDiagnostics(path);
  expect(text.substr(start, length)).toBe("'admn'");
  expect(ts.flattenDiagnosticMessageText(messageText, ' ')).toContain('"admin" | "guest"');
});
