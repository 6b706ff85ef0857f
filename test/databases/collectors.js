import * as m from 'millrace';
import { portable } from 'millrace/parallel';

export const countsByKey = portable(import.meta.url, () => m.aggregateBy('k', { n: m.counting() }));

export const distinctKeys = portable(import.meta.url, () =>
  m.flow(m.distinctBy('k'), m.counting()),
);

export const figures = portable(import.meta.url, () =>
  m.teeing({
    keys: m.mapping(row => row.k, m.joining(',')),
    bid: m.max('bid'),
    shop: m.averaging('shopId'),
  }),
);
