import { groupBy } from '../../steps/jobs/plain.js';

export const list = ({ orders }) => orders.filter(o => o.status === 'paid').map(o => o.total);
export const text = ({ users }) => users.map(user => user.nickname).join(', ');
export const found = ({ orders, wanted }) => orders.find(o => o.id === wanted);
export const total = ({ flights }) =>
  flights.filter(f => f.delay > 0).reduce((sum, f) => sum + f.distance, 0);
export const unique = ({ users }) => [...new Set(users.map(user => user.country))];
export const sorted = ({ orders }) => orders.toSorted((a, b) => a.total - b.total);
export function byId({ orders }) {
  const map = new Map();
  for (const order of orders) map.set(order.id, order);
  return map;
}
export const groups = ({ users }) => groupBy(users, user => user.country);
export const report = ({ orders }) =>
  new Map(
    [...groupBy(orders, o => o.region)].map(([region, group]) => [
      region,
      { count: group.length, revenue: group.reduce((sum, o) => sum + o.total, 0) },
    ]),
  );
export function looped({ users }) {
  let sum = 0;
  for (const karma of users.filter(user => user.age >= 18).map(user => user.karma)) sum += karma;
  return sum;
}
