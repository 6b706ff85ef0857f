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
export const inMap = ({ carts }) =>
  R.pipe(
    carts,
    R.map(cart =>
      R.pipe(
        cart.lines,
        R.filter(line => line.quantity > 0),
        R.sumBy(line => line.price),
      ),
    ),
  );
export const inFilter = ({ carts }) =>
  R.pipe(
    carts,
    R.filter(
      cart =>
        R.pipe(
          cart.lines,
          R.map(line => line.quantity),
          R.find(quantity => quantity > 2),
        ) !== undefined,
    ),
  );
export const inFlatMap = ({ carts }) =>
  R.pipe(
    carts,
    R.flatMap(cart =>
      R.pipe(
        cart.lines,
        R.filter(line => line.quantity > 0),
        R.map(line => line.price),
      ),
    ),
  );
