import { expectTypeOf } from 'expect-type';
import type { Option } from 'fp-ts/lib/Option.js';
import * as m from 'millrace';

interface Ride {
  city: string;
  fare: number;
  tip: number | null;
  toll: number | undefined;
  bonus?: number;
  cents: bigint | null;
}
declare const rides: Ride[];
declare const gappy: (number | null)[];
type Maybe = number | undefined;

// A column has `undefined` just when it can be so.
const [row] = m.pipe(
  rides,
  m.aggregateBy('city', {
    fare: m.averaging('fare'),
    byFunction: m.averaging(ride => ride.fare),
    tip: m.averaging('tip'),
    toll: m.median('toll'),
    bonus: m.averaging(ride => ride.bonus),
    sum: m.summing('tip'),
    cents: m.summingBigInt('cents'),
    p90: m.quantile(0.9, 'tip'),
    p99: m.approxQuantile(0.99, 'tip'),
    most: m.max('fare'),
    mostTip: m.max('tip'),
    least: m.min(ride => ride.bonus),
    dearest: m.maxBy('fare', 'tip'),
    kindest: m.maxBy('tip'),
    all: m.summarizing('tip'),
  }),
);
expectTypeOf(row).toEqualTypeOf<{
  city: string;
  fare: number;
  byFunction: number;
  tip: Maybe;
  toll: Maybe;
  bonus: Maybe;
  sum: number;
  cents: bigint;
  p90: Maybe;
  p99: Maybe;
  most: number;
  mostTip: Maybe;
  least: Maybe;
  dearest: Ride;
  kindest: Ride | undefined;
  all: m.Summary | undefined;
}>();

const [windowed] = m.pipe(
  rides,
  m.attach({ a: m.rolling(3, m.averaging('fare')), b: m.rolling(3, m.averaging('tip')) }),
  m.toArray(),
);
expectTypeOf([windowed.a, windowed.b] as const).toEqualTypeOf<readonly [number, Maybe]>();

const bySign = { isNegative: (n: number | null) => Number(n) < 0 };
expectTypeOf(
  m.pipe(gappy, m.aggregateBy(bySign, { n: m.averaging() }))[0].n,
).toEqualTypeOf<Maybe>();
expectTypeOf(m.pipe([1], m.aggregateBy(bySign, { n: m.averaging() }))[0].n).toEqualTypeOf<number>();

expectTypeOf(m.pipe(gappy, m.summing())).toEqualTypeOf<number>();
expectTypeOf(m.pipe(gappy, m.deviation())).toEqualTypeOf<Option<number>>();
expectTypeOf(m.pipe(gappy, m.quantile(0.5))).toEqualTypeOf<Option<number>>();
expectTypeOf(m.pipe(gappy, m.max())).toEqualTypeOf<Option<number>>();
expectTypeOf(m.pipe(rides, m.min('tip'))).toEqualTypeOf<Option<number>>();
m.pipe(rides, m.correlating('tip', 'toll'));
m.pipe(rides, m.approxDistinct(['city', 'tip']));

// @ts-expect-error A row may not have the name at all.
m.pipe(rides, m.summing('bonus'));
// @ts-expect-error A row may not have the name at all.
m.pipe(rides, m.averaging('bonus'));
// @ts-expect-error A row may not have the name at all.
m.pipe(rides, m.approxDistinct('bonus'));

export const inGenericCode = <T extends Ride>(all: T[]) => {
  m.pipe(all, m.approxDistinct('city'));
  return m.pipe(all, m.teeing([m.summing('tip'), m.averaging('tip'), m.averaging('fare')]));
};

// `none` is missing too, and a `some` stands for its value.
declare const scored: { team: string; score: Option<number>; owner: { id: number } }[];
const [byTeam] = m.pipe(
  scored,
  m.aggregateBy('team', {
    sum: m.summing('score'),
    mean: m.averaging('score'),
    most: m.max('score'),
    best: m.maxBy('score'),
    tagged: () => ({ _tag: 'None' as const, n: 1 }),
  }),
);
expectTypeOf(byTeam).toEqualTypeOf<{
  team: string;
  sum: number;
  mean: Maybe;
  most: Maybe;
  best: (typeof scored)[number] | undefined;
  tagged: { _tag: 'None'; n: number };
}>();
expectTypeOf(m.pipe([m.some(1), m.none], m.max())).toEqualTypeOf<Option<number>>();
expectTypeOf(m.pipe([m.some(1), m.none], m.summing())).toEqualTypeOf<number>();
