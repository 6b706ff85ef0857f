import * as m from '../../dist/server.js';

/** The collector of each question. A call builds it afresh, as an inline pipe does. */
export const COLLECTORS = {
  sum: () =>
    m.groupingBy(
      r => r.shop,
      m.summing(r => r.items),
    ),
  means: () =>
    m.groupingBy(
      r => r.till,
      m.teeing([m.averaging(r => r.items), m.averaging(r => r.points), m.averaging(r => r.price)]),
    ),
  daily: () =>
    m.groupingBy(
      r => r.day,
      m.averaging(r => r.price),
    ),
  extremes: () =>
    m.groupingBy(
      r => r.product,
      m.teeing([m.mapping(r => r.price, m.min()), m.mapping(r => r.price, m.max())]),
    ),
  top: () =>
    m.groupingBy(
      r => r.customer,
      m.mapping(r => r.price, m.top(2)),
    ),
  pair: () =>
    m.groupingBy(
      r => [r.shop, r.brand],
      m.summing(r => r.items),
    ),
  six: () =>
    m.groupingBy(
      r => [r.shop, r.till],
      m.teeing({
        count: m.counting(),
        items: m.summing(r => r.items),
        points: m.summing(r => r.points),
        mean: m.averaging(r => r.price),
        least: m.mapping(r => r.price, m.min()),
        most: m.mapping(r => r.price, m.max()),
      }),
    ),
  median: () =>
    m.groupingBy(
      r => [r.till, r.clerk],
      m.median(r => r.price),
    ),
  dated: () =>
    m.groupingBy(
      r => [r.shop, r.day],
      m.teeing({ count: m.counting(), total: m.summing(r => r.price) }),
    ),
  wide: () =>
    m.groupingBy(
      r => [r.shop, r.brand, r.product, r.till, r.clerk, r.customer],
      m.teeing({ count: m.counting(), total: m.summing(r => r.price) }),
    ),
};

/** The same with property names, wherever a step takes them. */
export const BY_NAME = {
  sum: () => m.groupingBy('shop', m.summing('items')),
  means: () =>
    m.groupingBy(
      'till',
      m.teeing([m.averaging('items'), m.averaging('points'), m.averaging('price')]),
    ),
  daily: () => m.groupingBy('day', m.averaging('price')),
  extremes: () =>
    m.groupingBy(
      'product',
      m.teeing([m.mapping(r => r.price, m.min()), m.mapping(r => r.price, m.max())]),
    ),
  top: () =>
    m.groupingBy(
      'customer',
      m.mapping(r => r.price, m.top(2)),
    ),
  pair: () => m.groupingBy(['shop', 'brand'], m.summing('items')),
  six: () =>
    m.groupingBy(
      ['shop', 'till'],
      m.teeing({
        count: m.counting(),
        items: m.summing('items'),
        points: m.summing('points'),
        mean: m.averaging('price'),
        least: m.mapping(r => r.price, m.min()),
        most: m.mapping(r => r.price, m.max()),
      }),
    ),
  median: () => m.groupingBy(['till', 'clerk'], m.median('price')),
  dated: () =>
    m.groupingBy(['shop', 'day'], m.teeing({ count: m.counting(), total: m.summing('price') })),
  wide: () =>
    m.groupingBy(
      ['shop', 'brand', 'product', 'till', 'clerk', 'customer'],
      m.teeing({ count: m.counting(), total: m.summing('price') }),
    ),
};

export const answersOf = (pipe, collectors) =>
  Object.fromEntries(
    Object.entries(collectors).map(([question, collector]) => [
      question,
      rows => pipe(rows, collector()),
    ]),
  );

export function* rowsIn(groups) {
  for (const [key, result] of groups) {
    const figures = typeof result === 'object' && !result._tag ? Object.values(result) : [result];
    yield [...(Array.isArray(key) ? key : [key]), ...figures.map(figure => figure.value ?? figure)];
  }
}
