import * as E from 'fp-ts/lib/Either.js';
import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { throwing } from '../support/sources.js';

describe("fp-ts's values", () => {
  test("Options and Eithers are the real fp-ts's", () => {
    expect(m.pipe([null], m.first())).toStrictEqual(O.some(null));
    expect(m.pipe([undefined], m.last())).toStrictEqual(O.some(undefined));
    expect(m.pipe([], m.first())).toStrictEqual(O.none);
    expect([...m.tryMap(n => n || throwing('no')())([1, 0])]).toStrictEqual([
      E.right(1),
      E.left('no'),
    ]);
  });

  test('what is no Option or Either is refused, not skipped', () => {
    expect(() =>
      m.pipe(
        [1],
        m.filterMap(() => undefined),
        m.toArray(),
      ),
    ).toThrow('filterMap: expected an Option, got undefined');
    expect(() => m.pipe([null], m.separating())).toThrow(
      'separating: expected an Either, got null',
    );
  });
});
