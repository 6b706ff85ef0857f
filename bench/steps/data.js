/** Made-up orders, in order of time, and the tables that go with them. */
export function dataOf(size) {
  let seed = 1;
  const below = n => (seed = (seed * 48_271) % 2_147_483_647) % n;
  const times = (length, f) => Array.from({ length }, (_, i) => f(i));
  const orders = times(size, id => ({
    id,
    day: id >> 4,
    customer: below(size / 4),
    shop: `shop ${below(20)}`,
    status: ['open', 'paid', 'sent'][below(3)],
    units: 1 + below(9),
    price: below(100_000) / 4,
    coupon: below(4) ? null : `C${below(50)}`,
  }));
  return {
    orders,
    customers: times(size / 5, id => ({ id, city: `city ${below(30)}` })),
    rates: times(Math.ceil(size / 160), i => ({ from: 10 * i, to: 10 * i + 10, rate: below(99) })),
    carts: times(size / 4, id => ({ id, lines: orders.slice(4 * id, 4 * id + 4) })),
    prices: orders.map(order => order.price),
    units: orders.map(order => order.units),
    stock: new Map(orders.map(({ id, units }) => [`sku ${id}`, units])),
    mixed: orders.map(({ units, shop }) => (units > 3 ? units : shop)),
  };
}
