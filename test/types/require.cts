import { expectTypeOf } from 'expect-type';
import { map, pipe, toArray } from 'millrace';
import { compile } from 'millrace/compile';

expectTypeOf(
  pipe(
    [1],
    compile(
      map(n => `${n}`),
      toArray(),
    ),
  ),
).toEqualTypeOf<string[]>();
