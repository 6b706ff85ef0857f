import { innerJoin, leftJoin, pipe } from 'millrace';
import { dogs, flights } from './fixtures.js';

// prettier-ignore
{
  // @ts-expect-error: a string is never a number
  pipe(dogs, innerJoin(flights, d => d.name, f => f.day));
  // @ts-expect-error: a string is never a number
  pipe(dogs, leftJoin(flights, d => d.name, f => f.day));
  // @ts-expect-error: a bigint is never a number
  pipe(flights, innerJoin(flights, f => BigInt(f.day), f => f.day));
  // @ts-expect-error: a Date is never a string
  pipe(dogs, innerJoin(flights, d => d.name, f => new Date(f.day)));
  // @ts-expect-error: the parts are the other way round
  pipe(flights, innerJoin(flights, f => [f.origin, f.day], f => [f.day, f.origin]));
  // @ts-expect-error: a part is missing
  pipe(flights, innerJoin(flights, f => [f.origin, f.day], f => [f.origin]));
}

// Keys that may be equal.
pipe(
  dogs,
  innerJoin(
    flights,
    d => d.kind,
    f => f.origin,
  ),
);
pipe(
  dogs,
  innerJoin(
    flights,
    d => d.name || 0,
    f => f.gate,
  ),
);
pipe(
  flights,
  innerJoin(
    flights,
    f => [f.origin, f.day],
    f => [f.gate, 1] as const,
  ),
);
pipe(
  flights,
  innerJoin(
    flights,
    f => [f.origin, f.origin],
    f => f.origin.split(''),
  ),
);
pipe(
  dogs,
  innerJoin(
    flights,
    (d): unknown => d.name,
    f => f.day,
  ),
);
pipe(
  dogs,
  innerJoin(
    flights,
    d => JSON.parse(d.name),
    f => f.day,
  ),
);
pipe(
  dogs,
  innerJoin(
    [],
    d => d.name,
    other => other,
  ),
);
innerJoin<string, number>([1], Number, Number);
export const generic = <A, B, K, L>(
  xs: A[],
  ys: B[],
  key: (a: A) => K,
  otherKey: (b: B) => L,
): Iterable<[A, B]> => pipe(xs, innerJoin(ys, key, otherKey));

// A missing key matches nothing, so it does not make two types comparable.
declare const nullable: { text: string | null; n: number | null; none: null }[];
// prettier-ignore
{
  // @ts-expect-error: only the nulls are alike
  pipe(nullable, innerJoin(nullable, 'text', 'n'));
  // @ts-expect-error: only the nulls are alike
  pipe(nullable, innerJoin(nullable, ['n', 'text'], ['n', 'n']));
  // @ts-expect-error: only the nulls are alike
  pipe(nullable, leftJoin(nullable, 'text', 'n', { other: 'n' }));
  pipe(nullable, innerJoin(nullable, 'none', 'n'));
  pipe(nullable, innerJoin(flights, ['n'], 'day'));
  pipe(nullable, innerJoin(flights, 'n', ['day'], 'origin'));
}
