import * as R from 'remeda';

export const list = ({ orders }) =>
  R.pipe(
    orders,
    R.filter(o => o.status === 'paid'),
    R.map(o => o.total),
  );
export const text = ({ users }) =>
  R.pipe(
    users,
    R.map(user => user.nickname),
    R.join(', '),
  );
export const found = ({ orders, wanted }) =>
  R.pipe(
    orders,
    R.find(o => o.id === wanted),
  );
export const total = ({ flights }) =>
  R.pipe(
    flights,
    R.filter(f => f.delay > 0),
    R.sumBy(f => f.distance),
  );
export const unique = ({ users }) =>
  R.pipe(
    users,
    R.map(user => user.country),
    R.unique(),
  );
export const sorted = ({ orders }) =>
  R.pipe(
    orders,
    R.sortBy(o => o.total),
  );
export const byId = ({ orders }) =>
  R.pipe(
    orders,
    R.indexBy(o => o.id),
  );
export const groups = ({ users }) =>
  R.pipe(
    users,
    R.groupBy(user => user.country),
  );
export const report = ({ orders }) =>
  R.pipe(
    orders,
    R.groupBy(o => o.region),
    R.mapValues(group => ({ count: group.length, revenue: R.sumBy(group, o => o.total) })),
  );
export function looped({ users }) {
  let sum = 0;
  for (const karma of R.pipe(
    users,
    R.filter(user => user.age >= 18),
    R.map(user => user.karma),
  )) {
    sum += karma;
  }
  return sum;
}
