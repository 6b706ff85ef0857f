import * as m from '../../../dist/server.js';

export const list = ({ orders }) =>
  m.pipe(
    orders,
    m.filter(o => o.status === 'paid'),
    m.map(o => o.total),
    m.toArray(),
  );
export const text = ({ users }) =>
  m.pipe(
    users,
    m.map(user => user.nickname),
    m.joining(', '),
  );
export const found = ({ orders, wanted }) =>
  m.pipe(
    orders,
    m.find(o => o.id === wanted),
    m.orElse(null),
  );
export const total = ({ flights }) =>
  m.pipe(
    flights,
    m.filter(f => f.delay > 0),
    m.summing(f => f.distance),
  );
export const unique = ({ users }) =>
  m.pipe(
    users,
    m.map(user => user.country),
    m.distinct(),
    m.toArray(),
  );
export const sorted = ({ orders }) =>
  m.pipe(
    orders,
    m.sortBy(o => o.total),
    m.toArray(),
  );
export const byId = ({ orders }) =>
  m.pipe(
    orders,
    m.toMap(o => o.id),
  );
export const groups = ({ users }) =>
  m.pipe(
    users,
    m.groupingBy(user => user.country),
  );
export const report = ({ orders }) =>
  m.pipe(
    orders,
    m.groupingBy(
      o => o.region,
      m.teeing({ count: m.counting(), revenue: m.summing(o => o.total) }),
    ),
  );
export function looped({ users }) {
  let sum = 0;
  for (const karma of m.pipe(
    users,
    m.filter(user => user.age >= 18),
    m.map(user => user.karma),
  )) {
    sum += karma;
  }
  return sum;
}
export const inMap = ({ carts }) =>
  m.pipe(
    carts,
    m.map(cart =>
      m.pipe(
        cart.lines,
        m.filter(line => line.quantity > 0),
        m.summing(line => line.price),
      ),
    ),
    m.toArray(),
  );
export const inFilter = ({ carts }) =>
  m.pipe(
    carts,
    m.filter(cart =>
      m.pipe(
        cart.lines,
        m.map(line => line.quantity),
        m.anyMatch(quantity => quantity > 2),
      ),
    ),
    m.toArray(),
  );
export const inFlatMap = ({ carts }) =>
  m.pipe(
    carts,
    m.flatMap(cart =>
      m.pipe(
        cart.lines,
        m.filter(line => line.quantity > 0),
        m.map(line => line.price),
      ),
    ),
    m.toArray(),
  );
