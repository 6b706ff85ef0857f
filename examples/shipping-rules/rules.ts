import {
  and,
  between,
  gt,
  gte,
  isIn,
  lt,
  lte,
  not,
  orElseThrow,
  pipe,
  find,
  where,
} from 'millrace';

export interface Order {
  country: string;
  cents: number;
  grams: number;
}

interface Rate {
  name: string;
  cents: number;
  applies: (order: Order) => boolean;
}

const isDomestic = where('country', isIn(['DE', 'AT']));
const isParcel = where('grams', lte(31_500));

/** Exactly one of these must apply to each order. */
export const RATES: Rate[] = [
  { name: 'freight', cents: 4900, applies: where('grams', gt(31_500)) },
  { name: 'abroad', cents: 1490, applies: and(isParcel, not(isDomestic)) },
  { name: 'standard', cents: 490, applies: and(isParcel, isDomestic, where('cents', lt(2000))) },
  {
    name: 'reduced',
    cents: 190,
    applies: and(isParcel, isDomestic, where('cents', between(2000, 4999))),
  },
  { name: 'free', cents: 0, applies: and(isParcel, isDomestic, where('cents', gte(5000))) },
];

export const rateFor = (order: Order): Rate =>
  pipe(
    RATES,
    find(rate => rate.applies(order)),
    orElseThrow(),
  );
