import * as R from 'remeda';
import { Click, Scroll } from '../data.js';
import { direct } from '../direct.js';

export default direct({
  report: flights =>
    R.pipe(
      flights,
      R.filter(f => f.delay > 0),
      R.groupBy(f => f.origin),
      R.mapValues(group => ({ count: group.length, miles: R.sumBy(group, f => f.distance) })),
    ),
  filters: orders =>
    R.pipe(
      orders,
      R.filter(o => o.total >= 50 && o.total <= 400),
      R.filter(o => o.status === 'paid'),
      R.filter(o => o.items < 6),
      R.length(),
    ),
  logic: users =>
    R.pipe(
      users,
      R.filter(
        R.allPass([
          user => user.age >= 18,
          R.anyPass([user => user.country === 'DE', user => user.karma > 500]),
          R.isNot(user => user.isBanned),
          user => user.nickname.length > 3,
        ]),
      ),
      R.length(),
    ),
  types: events =>
    R.pipe(
      events,
      R.filter(event => event instanceof Click || event instanceof Scroll),
      R.sumBy(event => event.elapsed),
    ),
  stateful: readings =>
    R.pipe(
      readings,
      R.drop(1),
      R.filter(reading => reading.humidity > 10),
      R.map(reading => reading.celsius),
      R.filter(celsius => celsius > -15),
      R.map(celsius => celsius * 1.8 + 32),
      R.filter(fahrenheit => fahrenheit < 100),
      R.length(),
    ),
  composite: flights =>
    R.pipe(
      flights,
      R.countBy(f => `${f.origin} ${f.destination}`),
      R.keys(),
      R.length(),
    ),
  nested: orders =>
    R.pipe(
      orders,
      R.groupBy(o => o.region),
      R.mapValues(
        R.piped(
          R.groupBy(o => o.month),
          R.mapValues(R.sumBy(o => o.total)),
        ),
      ),
    ),
  tee: readings => ({
    count: readings.length,
    frosts: R.filter(readings, reading => reading.celsius < 0).length,
    mean: R.meanBy(readings, reading => reading.celsius),
    wettest: R.pipe(
      readings,
      R.map(reading => reading.humidity),
      R.firstBy([R.identity(), 'desc']),
    ),
  }),
  greatest: users => R.firstBy(users, [user => user.karma, 'desc']),
  // Its docs advise takeFirstBy, which is neither sorted nor stable, over a sort and a take.
  sorted: orders =>
    R.pipe(
      orders,
      R.takeFirstBy(10, [o => o.total, 'desc'], o => o.id),
      R.sortBy([o => o.total, 'desc'], o => o.id),
    ),
  join: (orders, { customers }) => {
    const byKey = R.groupBy(customers, customer => customer.key);
    return R.pipe(
      orders,
      R.flatMap(order => R.map(byKey[order.customerId] ?? [], customer => [order, customer])),
      R.map(([order, customer]) => ({ order: order.id, name: customer.name })),
    );
  },
  pairs: stock =>
    R.pipe(
      [...stock],
      R.filter(([article]) => article % 10 !== 0),
      R.filter(([, count]) => count < 50),
      R.map(([article, count]) => [article, 100 - count]),
    ),
  joinedSum: (orders, { rates }) => {
    const byRegion = R.indexBy(rates, R.prop('region'));
    return R.sumBy(orders, o => o.total * (byRegion[o.region]?.rate ?? 0));
  },
  tied: orders => {
    const rules = [[o => o.items, 'desc'], o => o.total, o => o.id];
    return R.pipe(orders, R.takeFirstBy(10, ...rules), R.sortBy(...rules));
  },
  manyFilters: users =>
    R.pipe(
      users,
      R.filter(u => u.age >= 12),
      R.filter(u => !u.isBanned),
      R.filter(u => u.karma > 50),
      R.filter(u => u.karma < 950),
      R.filter(u => u.age < 78),
    ),
  alternating: orders =>
    R.pipe(
      orders,
      R.filter(o => o.items > 1),
      R.map(o => o.total / o.items),
      R.filter(price => price > 5),
      R.map(price => Math.round(price)),
      R.filter(price => price % 10 !== 0),
      R.map(price => price * 2),
    ),
  pairTotals: stock =>
    R.pipe(
      [...stock.values()],
      R.map(count => count * 3),
      R.filter(count => count > 30),
      R.sum(),
    ),
  counted: size =>
    R.pipe(
      R.range(0, size),
      R.filter(n => n % 3 === 0),
      R.map(n => n * 2),
      R.sum(),
    ),
  integers: numbers => R.sum(numbers),
  fractions: numbers => R.sum(numbers),
  zipArray: (numbers, { weights }) =>
    R.pipe(
      numbers,
      R.zipWith(weights, (x, weight) => x * weight),
      R.sum(),
    ),
  zipView: (numbers, { readings }) =>
    R.zipWith(
      numbers,
      R.map(readings, reading => reading.humidity),
      (x, humidity) => x * humidity,
    ),
  inner: carts =>
    R.flatMap(carts, cart =>
      R.pipe(
        cart.lines,
        R.filter(line => line.quantity > 0),
        R.map(line => line.price * line.quantity),
      ),
    ),
});
