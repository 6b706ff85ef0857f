// The steps of each workload. A call builds them afresh, closures and all, as an inline pipe does.
import {
  and,
  averaging,
  between,
  compose,
  counting,
  desc,
  drop,
  filter,
  filterBy,
  filterKeys,
  filterValues,
  flatMap,
  flow,
  groupingBy,
  gt,
  gte,
  innerJoin,
  lt,
  map,
  mapValues,
  max,
  maxBy,
  not,
  onlyTypes,
  or,
  pipe,
  range,
  sortBy,
  summing,
  take,
  teeing,
  toArray,
  values,
  where,
  zipWith,
} from '../../dist/server.js';
import { Click, Scroll } from './data.js';

const valueOf = option => option.value;

export const STEPS = {
  report: () => [
    filterBy('delay', gt(0)),
    groupingBy(f => f.origin, teeing({ count: counting(), miles: summing(f => f.distance) })),
  ],
  filters: () => [
    filterBy('total', between(50, 400)),
    filterBy('status', 'paid'),
    filterBy('items', lt(6)),
    counting(),
  ],
  logic: () => [
    filter(
      and(
        where('age', gte(18)),
        or(where('country', 'DE'), where('karma', gt(500))),
        not(where('isBanned', true)),
        compose(gt(3), user => user.nickname.length),
      ),
    ),
    counting(),
  ],
  types: () => [onlyTypes(Click, Scroll), summing(event => event.elapsed)],
  stateful: () => [
    drop(1),
    filter(reading => reading.humidity > 10),
    map(reading => reading.celsius),
    filter(celsius => celsius > -15),
    map(celsius => celsius * 1.8 + 32),
    filter(fahrenheit => fahrenheit < 100),
    counting(),
  ],
  composite: () => [groupingBy(f => [f.origin, f.destination], counting()), groups => groups.size],
  nested: () => [
    groupingBy(
      o => o.region,
      groupingBy(
        o => o.month,
        summing(o => o.total),
      ),
    ),
  ],
  tee: () => [
    teeing({
      count: counting(),
      frosts: flow(filterBy('celsius', lt(0)), counting()),
      mean: flow(
        averaging(reading => reading.celsius),
        valueOf,
      ),
      wettest: flow(
        map(reading => reading.humidity),
        max(),
        valueOf,
      ),
    }),
  ],
  greatest: () => [maxBy(user => user.karma), valueOf],
  sorted: () => [sortBy(desc(o => o.total)), take(10), toArray()],
  join: ({ customers }) => [
    innerJoin(
      customers,
      o => o.customerId,
      customer => customer.key,
    ),
    map(([order, customer]) => ({ order: order.id, name: customer.name })),
    toArray(),
  ],
  pairs: () => [
    filterKeys(article => article % 10 !== 0),
    filterValues(lt(50)),
    mapValues(count => 100 - count),
    toArray(),
  ],
  joinedSum: ({ rates }) => [
    innerJoin(
      rates,
      o => o.region,
      rate => rate.region,
    ),
    summing(([order, { rate }]) => order.total * rate),
  ],
  tied: () => [
    sortBy(
      desc(o => o.items),
      o => o.total,
    ),
    take(10),
    toArray(),
  ],
  manyFilters: () => [
    filterBy('age', gte(12)),
    filterBy('isBanned', false),
    filterBy('karma', gt(50)),
    filterBy('karma', lt(950)),
    filterBy('age', lt(78)),
    toArray(),
  ],
  alternating: () => [
    filter(o => o.items > 1),
    map(o => o.total / o.items),
    filter(price => price > 5),
    map(price => Math.round(price)),
    filter(price => price % 10 !== 0),
    map(price => price * 2),
    toArray(),
  ],
  pairTotals: () => [mapValues(count => count * 3), filterValues(gt(30)), values(), summing()],
  counted: () => [filter(n => n % 3 === 0), map(n => n * 2), summing()],
  integers: () => [summing()],
  fractions: () => [summing()],
  zipArray: ({ weights }) => [zipWith(weights, (x, weight) => x * weight), summing()],
  zipView: ({ readings }) => [
    zipWith(
      pipe(
        readings,
        map(reading => reading.humidity),
      ),
      (x, humidity) => x * humidity,
    ),
    toArray(),
  ],
  inner: () => [
    flatMap(cart =>
      pipe(
        cart.lines,
        filterBy('quantity', gt(0)),
        map(line => line.price * line.quantity),
      ),
    ),
    toArray(),
  ],
};

/** A contender that gives `prepare` the maker of each workload's steps, for the function to time. */
export const contenderOf = prepare =>
  Object.fromEntries(
    Object.entries(STEPS).map(([name, stepsOf]) => [
      name,
      (source, data) =>
        prepare(name === 'counted' ? range(0, source) : source, () => stepsOf(data)),
    ]),
  );
