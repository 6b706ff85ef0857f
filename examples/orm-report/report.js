import Decimal from 'decimal.js';
import {
  aggregateBy,
  attach,
  averaging,
  counting,
  desc,
  leftJoin,
  pipe,
  rank,
  select,
  sortBy,
  summing,
  toArray,
} from 'millrace';

/** Revenue by region, from Sequelize's instances. Online sales and shops with no region are one group. */
export const report = (sales, shops) =>
  pipe(
    sales,
    select({
      shopId: 'shopId',
      rating: 'rating',
      // The driver gives a decimal as text. Whole cents add up exactly.
      cents: sale => new Decimal(sale.price).times(100 * sale.quantity).toNumber(),
    }),
    leftJoin(shops, 'shopId', 'id', 'region'),
    aggregateBy('region', {
      sales: counting(),
      cents: summing('cents'),
      rating: averaging('rating'),
    }),
    attach({ place: rank(desc('cents')) }),
    sortBy('place'),
    select({
      place: 'place',
      region: row => row.region ?? null,
      sales: 'sales',
      revenue: row => new Decimal(row.cents).div(100).toFixed(2),
      rating: row => row.rating?.toFixed(2) ?? null,
    }),
    toArray(),
  );
