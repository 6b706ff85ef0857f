import { runInNewContext } from 'node:vm';
import { pack, unpack } from '../../../src/parallel/thrown.js';

const carried = thrown => unpack(pack(thrown));

test.each([Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError])(
  '%p keeps its type, message and stack',
  Type => {
    const error = new Type('broken');
    const copy = carried(error);
    expect([
      copy.constructor.name,
      copy.message,
      copy.stack,
      'cause' in copy,
      Object.keys(copy),
    ]).toEqual([Type.name, 'broken', error.stack, false, []]);
    expect(Object.hasOwn(copy, 'name')).toBe(false);
  },
);

test('properties keep whether they are enumerable, can be changed, and are left out if they cannot be cloned', () => {
  const copy = carried(Object.assign(new Error('a', { cause: 7 }), { code: 1, retry() {} }));
  expect(Object.getOwnPropertyDescriptors(copy)).toMatchObject({
    code: { value: 1, enumerable: true, writable: true, configurable: true },
    cause: { value: 7, enumerable: false },
  });
  expect('retry' in copy).toBe(false);
});

test("a DOMException's name, message and code arrive", () => {
  expect(carried(new DOMException('late', 'TimeoutError'))).toMatchObject({
    name: 'TimeoutError',
    message: 'late',
    code: 23,
  });
});

test('an error of another realm is one too', () => {
  expect(carried(runInNewContext('Object.assign(Error("far"), { code: 1 })'))).toMatchObject({
    message: 'far',
    code: 1,
  });
});

test('causes end where they come round, or at what is no error', () => {
  const circular = new Error('outer', { cause: new Error('inner') });
  circular.cause.cause = circular;
  expect([carried(circular).cause.message, 'cause' in carried(circular).cause]).toEqual([
    'inner',
    false,
  ]);
  expect(Object.entries(carried({ cause: 1 }))).toEqual([['cause', 1]]);
  expect(carried(() => {}).message).toBe('[object Function]');
});
