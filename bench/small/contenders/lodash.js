// Plain calls, as a chain's wrapper costs more than it saves on so few elements.
import _ from 'lodash';

export const list = ({ orders }) =>
  _.map(
    _.filter(orders, o => o.status === 'paid'),
    o => o.total,
  );
export const text = ({ users }) =>
  _.join(
    _.map(users, user => user.nickname),
    ', ',
  );
export const found = ({ orders, wanted }) => _.find(orders, o => o.id === wanted);
export const total = ({ flights }) =>
  _.sumBy(
    _.filter(flights, f => f.delay > 0),
    f => f.distance,
  );
export const unique = ({ users }) => _.uniq(_.map(users, user => user.country));
export const sorted = ({ orders }) => _.sortBy(orders, o => o.total);
export const byId = ({ orders }) => _.keyBy(orders, o => o.id);
export const groups = ({ users }) => _.groupBy(users, user => user.country);
export const report = ({ orders }) =>
  _.mapValues(
    _.groupBy(orders, o => o.region),
    group => ({ count: group.length, revenue: _.sumBy(group, o => o.total) }),
  );
export function looped({ users }) {
  let sum = 0;
  for (const karma of _.map(
    _.filter(users, user => user.age >= 18),
    user => user.karma,
  )) {
    sum += karma;
  }
  return sum;
}
