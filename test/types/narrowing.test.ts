// Runs each narrowing step on random unions, and has `tsc` check that what came out fits the inferred type.
import fc from 'fast-check';
import * as m from 'millrace';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { effort } from '../support/effort.js';
import { read, root, tsc } from '../support/project.js';

/** Both JavaScript and TypeScript. */
const CLASSES = `
  class Animal { name = ''; }
  class Dog extends Animal { barks = true; }
  class Cat extends Animal { lives = 9; }
  class Pup extends Dog {}
  class Car { wheels = 4; }`;

/** Each type that a union can have, with some of its values. */
const MEMBERS = {
  Animal: ['new Animal()', 'new Dog()', 'new Cat()'],
  Dog: ['new Dog()', 'new Pup()'],
  Cat: ['new Cat()'],
  Car: ['new Car()'],
  number: ['0', '1'],
  string: ["''", "'a'"],
  boolean: ['true', 'false'],
  null: ['null'],
  undefined: ['undefined'],
};
const RECORDS = {
  "{ kind: 'a'; n: number }": ["{ kind: 'a', n: 0 }"],
  "{ kind: 'b'; n: number | null }": ["{ kind: 'b', n: 1 }", "{ kind: 'b', n: null }"],
  "{ kind: 'a' | 'c'; n: null }": ["{ kind: 'a', n: null }", "{ kind: 'c', n: null }"],
  "{ kind: 'b' | 'c'; n: Animal | string }": [
    "{ kind: 'b', n: new Dog() }",
    "{ kind: 'c', n: new Cat() }",
    "{ kind: 'c', n: '' }",
  ],
};
const TAGGED = "{ kind: 'a' | 'b' | 'c'; n: undefined }";

const classes = fc.subarray(['Animal', 'Dog', 'Cat', 'Car', 'Number', 'String'], {
  minLength: 1,
  maxLength: 2,
});
const simple = fc.oneof(
  classes.map(names => `m.instanceOf(${names})`),
  fc.constantFrom('m.isNullish', 'm.isNonNullish', 'm.isTruthy'),
);
const instances = classes.map(names => `m.instanceOf(${names})`);
const combined = guard =>
  fc.oneof(
    guard,
    guard.map(test => `m.not(${test})`),
    fc
      .tuple(fc.constantFrom('and', 'or'), guard, guard)
      .map(([both, a, b]) => `m.${both}(${a}, ${b})`),
  );
const selections = fc.oneof(
  fc.constantFrom("'kind', 'a'", "'kind', 'b'", "'kind', 'c'"),
  simple.map(test => `'n', ${test}`),
);

/** Steps that end in an array of some of the elements. */
const stepsWith = guard =>
  fc
    .tuple(guard, fc.nat(8))
    .map(
      ([test, at]) =>
        [
          `m.filter(${test}), m.toArray()`,
          `m.reject(${test}), m.toArray()`,
          `m.takeWhile(${test}), m.toArray()`,
          `m.splitWhen(${test}), m.flatten(), m.toArray()`,
          `m.partitioningBy(${test}), sides => sides[0]`,
          `m.partitioningBy(${test}), sides => sides[1]`,
          `m.find(${test}), m.fromOption, m.toArray()`,
          `m.indexed(), m.filterValues(${test}), m.values(), m.toArray()`,
          `m.indexed(), m.rejectValues(${test}), m.values(), m.toArray()`,
        ][at],
    );
const unionOf = (members, ...always) =>
  fc
    .subarray(Object.keys(members), {
      minLength: 1,
      maxLength: Math.min(4, Object.keys(members).length),
    })
    .map(types => ({
      type: [...types, ...always].join(' | '),
      values: types.flatMap(type => members[type]),
    }));
const either = (names, argument) =>
  fc
    .tuple(fc.constantFrom(...names), argument)
    .map(([name, args]) => `m.${name}(${args}), m.toArray()`);

const cases = fc.oneof(
  fc.tuple(
    unionOf(MEMBERS),
    fc.oneof(
      stepsWith(simple),
      stepsWith(combined(instances)),
      either(['onlyTypes', 'exceptTypes'], classes),
    ),
  ),
  // A class that adds nothing, where the types can tell.
  fc.tuple(
    unionOf({ Dog: MEMBERS.Dog }),
    fc.oneof(
      stepsWith(combined(fc.constant('m.instanceOf(Pup)'))),
      either(['exceptTypes'], fc.constant('Pup')),
    ),
  ),
  fc.tuple(
    unionOf(RECORDS, TAGGED),
    fc.oneof(
      stepsWith(selections.map(args => `m.where(${args})`)),
      either(['filterBy', 'rejectBy'], selections),
      fc
        .constantFrom('a', 'b', 'c')
        .map(
          tag =>
            `m.switchingOn('kind', { a: m.toArray(), b: m.toArray(), c: m.toArray() }), cases => cases.${tag}`,
        ),
    ),
  ),
);

test('every value that a narrowing step gives fits its inferred type', () => {
  let count = 0;
  const blocks = fc.sample(cases, effort(400)).map(([{ type, values }, steps]) => {
    const run = new Function(
      'm',
      `${CLASSES} const all = [${values}]; return m.pipe(all, ${steps}).map(value => all.indexOf(value));`,
    );
    const given = run(m).map(at => values[at]);
    count += given.length;
    return `(all: (${type})[]) => { const result = m.pipe(all, ${steps}); const given: typeof result = [${given}]; };`;
  });
  const folder = join(root, 'build/narrowing');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'cases.ts'),
    ["import * as m from 'millrace';", CLASSES, ...blocks].join('\n'),
  );
  writeFileSync(join(folder, 'tsconfig.json'), read('test/types/tsconfig.json'));
  expect(tsc(folder)).toBe('');
  expect(count).toBeGreaterThan(blocks.length);
});
