// Steps that change the shape of the trades, beside Arquero's best form for each.
import { op } from 'arquero';
import * as m from '../../dist/server.js';

const LOTS = ['small', 'medium', 'large'];

export const RESHAPING = {
  derive: {
    millrace: (pipe, { trades }) =>
      pipe(trades, m.derive({ value: trade => trade.price * trade.size }), m.toArray()),
    native: ({ trades }) => trades.map(trade => ({ ...trade, value: trade.price * trade.size })),
    arquero: ({ trades }) => trades.derive({ value: d => d.price * d.size }),
  },
  'pivot, with its values': {
    millrace: (pipe, { orders }) => pipe(orders, m.pivot('symbol', 'lot', m.summing('size'), LOTS)),
    arquero: ({ orders }) => pivotInArquero(orders),
  },
  pivot: {
    millrace: (pipe, { orders }) => pipe(orders, m.pivot('symbol', 'lot', m.summing('size'))),
    arquero: ({ orders }) => pivotInArquero(orders),
  },
  subtotalsBy: {
    millrace: (pipe, { orders }) =>
      pipe(orders, m.subtotalsBy(['lot', 'symbol'], { volume: m.summing('size') })),
    // Sums can be added up again, so only the details read the orders.
    arquero: ({ orders }) => {
      const details = orders.groupby('lot', 'symbol').rollup({ volume: op.sum('size') });
      const again = { volume: op.sum('volume') };
      return details.derive({ level: () => 2 }).concat(
        details
          .groupby('lot')
          .rollup(again)
          .derive({ level: () => 1 }),
        details.rollup(again).derive({ level: () => 0 }),
      );
    },
  },
};

const pivotInArquero = orders => orders.groupby('symbol').pivot('lot', { size: op.sum('size') });

/** The tables of `market`, with orders that have a kind of lot. */
export const withOrders = ({ trades }) => ({
  trades,
  orders: trades.map(({ symbol, size }) => ({ symbol, lot: LOTS[size % 3], size })),
});
