/**
 * Made-up rows, after those of H2O.ai's db-benchmark. They are the same in every process.
 */
export function rowsOf(count) {
  let seed = 1;
  const below = limit =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
  const texts = (stem, length) => Array.from({ length }, (_, i) => `${stem}${i}`);
  const [shops, brands, products] = [
    texts('shop', 100),
    texts('brand', 100),
    texts('product', 10_000),
  ];
  return Array.from({ length: count }, () => ({
    shop: shops[below(100)],
    brand: brands[below(100)],
    product: products[below(10_000)],
    till: below(100),
    clerk: below(100),
    customer: below(10_000),
    day: new Date(Date.UTC(2020, 0, 1 + below(1000))),
    items: 1 + below(5),
    points: 1 + below(15),
    price: below(1_000_000) / 100,
  }));
}
