import _ from 'lodash';
import { Click, Scroll } from '../data.js';
import { direct } from '../direct.js';

// Chains get lodash's shortcut fusion, which pays on large arrays only.
export default direct({
  report: flights =>
    _(flights)
      .filter(f => f.delay > 0)
      .groupBy(f => f.origin)
      .mapValues(group => ({ count: group.length, miles: _.sumBy(group, f => f.distance) }))
      .value(),
  filters: orders =>
    _(orders)
      .filter(o => o.total >= 50 && o.total <= 400)
      .filter(o => o.status === 'paid')
      .filter(o => o.items < 6)
      .size(),
  logic: users =>
    _(users)
      .filter(
        _.overEvery([
          user => user.age >= 18,
          _.overSome([user => user.country === 'DE', user => user.karma > 500]),
          _.negate(user => user.isBanned),
          user => user.nickname.length > 3,
        ]),
      )
      .size(),
  types: events =>
    _(events)
      .filter(event => event instanceof Click || event instanceof Scroll)
      .sumBy(event => event.elapsed),
  stateful: readings =>
    _(readings)
      .drop(1)
      .filter(reading => reading.humidity > 10)
      .map(reading => reading.celsius)
      .filter(celsius => celsius > -15)
      .map(celsius => celsius * 1.8 + 32)
      .filter(fahrenheit => fahrenheit < 100)
      .size(),
  composite: flights =>
    _(flights)
      .countBy(f => `${f.origin} ${f.destination}`)
      .size(),
  nested: orders =>
    _(orders)
      .groupBy(o => o.region)
      .mapValues(region =>
        _(region)
          .groupBy(o => o.month)
          .mapValues(month => _.sumBy(month, o => o.total))
          .value(),
      )
      .value(),
  tee: readings => ({
    count: readings.length,
    frosts: _.filter(readings, reading => reading.celsius < 0).length,
    mean: _.meanBy(readings, reading => reading.celsius),
    wettest: _(readings)
      .map(reading => reading.humidity)
      .max(),
  }),
  greatest: users => _.maxBy(users, user => user.karma),
  sorted: orders =>
    _(orders)
      .orderBy(o => o.total, 'desc')
      .take(10)
      .value(),
  join: (orders, { customers }) => {
    const byKey = _.groupBy(customers, customer => customer.key);
    return _(orders)
      .flatMap(order => _.map(byKey[order.customerId], customer => [order, customer]))
      .map(([order, customer]) => ({ order: order.id, name: customer.name }))
      .value();
  },
  pairs: stock =>
    _([...stock])
      .filter(([article]) => article % 10 !== 0)
      .filter(([, count]) => count < 50)
      .map(([article, count]) => [article, 100 - count])
      .value(),
  joinedSum: (orders, { rates }) => {
    const byRegion = _.keyBy(rates, 'region');
    return _.sumBy(orders, o => o.total * (byRegion[o.region]?.rate ?? 0));
  },
  tied: orders => _.take(_.orderBy(orders, ['items', 'total'], ['desc', 'asc']), 10),
  manyFilters: users =>
    _(users)
      .filter(u => u.age >= 12)
      .filter(u => !u.isBanned)
      .filter(u => u.karma > 50)
      .filter(u => u.karma < 950)
      .filter(u => u.age < 78)
      .value(),
  alternating: orders =>
    _(orders)
      .filter(o => o.items > 1)
      .map(o => o.total / o.items)
      .filter(price => price > 5)
      .map(price => Math.round(price))
      .filter(price => price % 10 !== 0)
      .map(price => price * 2)
      .value(),
  pairTotals: stock =>
    _([...stock.values()])
      .map(count => count * 3)
      .filter(count => count > 30)
      .sum(),
  counted: size =>
    _(_.range(size))
      .filter(n => n % 3 === 0)
      .map(n => n * 2)
      .sum(),
  integers: numbers => _.sum(numbers),
  fractions: numbers => _.sum(numbers),
  zipArray: (numbers, { weights }) => _.sum(_.zipWith(numbers, weights, (x, weight) => x * weight)),
  zipView: (numbers, { readings }) =>
    _.zipWith(
      numbers,
      _.map(readings, reading => reading.humidity),
      (x, humidity) => x * humidity,
    ),
  inner: carts =>
    _.flatMap(carts, cart =>
      _.map(
        _.filter(cart.lines, line => line.quantity > 0),
        line => line.price * line.quantity,
      ),
    ),
});
