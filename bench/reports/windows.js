// Window reports over made-up trades, which are in order of time. Each is written three ways.
import { desc, op, rolling } from 'arquero';
import * as m from '../../dist/server.js';

export function market(size) {
  let seed = 1;
  const below = limit =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
  const symbols = Array.from({ length: 1000 }, (_, i) => `S${i}`);
  const many = (length, make) => Array.from({ length }, (_, id) => make(id));
  return {
    trades: many(size, id => ({
      id,
      time: 10 * id,
      symbol: symbols[below(1000)],
      account: below(size / 10),
      price: 50 + below(5000) / 100,
      size: 1 + below(100_000),
    })),
    quotes: many(size / 5, id => ({
      moment: 50 * id + below(50),
      symbol: symbols[below(1000)],
      bid: 50 + below(5000) / 100,
    })),
    accounts: many(Math.round(size / 9), id => ({ id, owner: `owner ${id}` })),
  };
}

const OVER = 'OVER (PARTITION BY symbol ORDER BY time';

export const WINDOWS = {
  'the price before, on every row': {
    millrace: (pipe, { trades }) =>
      pipe(trades, m.perKey('symbol', m.attach({ before: m.lag('price') })), m.toArray()),
    arquero: ({ trades }) =>
      trades
        .groupby('symbol')
        .derive({ before: op.lag('price') })
        .ungroup(),
    sql: `SELECT *, lag(price) ${OVER}) AS before FROM trades`,
  },
  'rises for each symbol': {
    millrace: (pipe, { trades }) =>
      pipe(
        trades,
        m.perKey('symbol', m.attach({ before: m.lag('price') })),
        m.filter(trade => trade.price > trade.before),
        m.aggregateBy('symbol', { id: m.first('id'), rises: m.counting() }),
      ),
    arquero: ({ trades }) =>
      trades
        .groupby('symbol')
        .filter(d => d.price > op.lag(d.price))
        .rollup({ id: op.min('id'), rises: op.count() }),
    sql: `SELECT symbol, min(id) AS id, count(*) AS rises
      FROM (FROM trades QUALIFY price > lag(price) ${OVER})) GROUP BY symbol`,
  },
  'a moving average, on every row': {
    millrace: (pipe, { trades }) =>
      pipe(
        trades,
        m.perKey('symbol', m.attach({ mean: m.rolling(20, m.averaging('price')) })),
        m.toArray(),
      ),
    arquero: ({ trades }) =>
      trades
        .groupby('symbol')
        .derive({ mean: rolling(op.mean('price'), [-19, 0]) })
        .ungroup(),
    sql: `SELECT *, avg(price) ${OVER} ROWS 19 PRECEDING) AS mean FROM trades`,
  },
  'the peak of a rolling volume': {
    millrace: (pipe, { trades }) =>
      pipe(
        trades,
        m.perKey('symbol', m.attach({ volume: m.rolling(50, m.summing('size')) })),
        m.aggregateBy('symbol', { id: m.first('id'), peak: m.max('volume') }),
      ),
    arquero: ({ trades }) =>
      trades
        .groupby('symbol')
        .derive({ volume: rolling(op.sum('size'), [-49, 0]) })
        .rollup({ id: op.min('id'), peak: op.max('volume') }),
    sql: `SELECT symbol, min(id) AS id, max(volume) AS peak
      FROM (SELECT *, sum(size) ${OVER} ROWS 49 PRECEDING) AS volume FROM trades) GROUP BY symbol`,
  },
  'the three largest by rank': {
    millrace: (pipe, { trades }) =>
      pipe(
        trades,
        m.perKey('symbol', m.attach({ place: m.rank(m.desc('size')) })),
        m.filterBy('place', m.lte(3)),
        m.toArray(),
      ),
    arquero: ({ trades }) =>
      trades
        .groupby('symbol')
        .orderby(desc('size'))
        .derive({ place: op.rank() })
        .ungroup()
        .unorder()
        .filter(d => d.place <= 3),
    sql: `SELECT *, rank() OVER (PARTITION BY symbol ORDER BY size DESC) AS place FROM trades QUALIFY place <= 3`,
  },
  "its symbol's total, on every row": {
    millrace: (pipe, { trades }) =>
      pipe(trades, m.perKey('symbol', m.attach({ total: m.summing('size') })), m.toArray()),
    arquero: ({ trades }) =>
      trades
        .groupby('symbol')
        .derive({ total: op.sum('size') })
        .ungroup(),
    sql: `SELECT *, sum(size) OVER (PARTITION BY symbol) AS total FROM trades`,
  },
  "the few far above their symbol's mean": {
    millrace: (pipe, { trades }) =>
      pipe(
        trades,
        m.perKey('symbol', m.attach({ mean: m.averaging('size') })),
        m.filter(trade => trade.size > 1.98 * trade.mean),
        m.toArray(),
      ),
    arquero: ({ trades }) =>
      trades
        .groupby('symbol')
        .derive({ mean: op.mean('size') })
        .ungroup()
        .filter(d => d.size > 1.98 * d.mean),
    sql: `SELECT *, avg(size) OVER (PARTITION BY symbol) AS mean FROM trades QUALIFY size > 1.98 * mean`,
  },
  'those of the busiest symbols': {
    millrace: (pipe, { trades }) =>
      pipe(
        trades,
        m.perKey('symbol', m.attach({ count: m.counting() })),
        m.filterBy('count', m.gt(650)),
        m.toArray(),
      ),
    arquero: ({ trades }) =>
      trades
        .groupby('symbol')
        .derive({ count: op.count() })
        .ungroup()
        .filter(d => d.count > 650),
    sql: `SELECT *, count(*) OVER (PARTITION BY symbol) AS count FROM trades QUALIFY count > 650`,
  },
  'each account with its trades': {
    millrace: (pipe, { accounts, trades }) =>
      pipe(
        accounts,
        m.groupJoin(trades, 'id', 'account', {
          volume: m.summing('size'),
          mean: m.averaging('price'),
        }),
        m.toArray(),
      ),
    arquero: ({ accounts, trades }) =>
      accounts.lookup(
        trades.groupby('account').rollup({ volume: op.sum('size'), mean: op.mean('price') }),
        ['id', 'account'],
        'volume',
        'mean',
      ),
    sql: `SELECT id, owner, volume, mean FROM accounts
      LEFT JOIN (SELECT account, sum(size) AS volume, avg(price) AS mean FROM trades GROUP BY account) ON account = id`,
  },
  'the latest quote, on every row': {
    millrace: (pipe, { trades, quotes }) =>
      pipe(trades, m.asOfJoin(quotes, 'time', 'moment', 'bid', { by: 'symbol' }), m.toArray()),
    // Arquero has no as-of join. This is the usual way round that: put both in one order, and fill down.
    arquero: ({ trades, quotes }) =>
      trades
        .derive({ bid: () => undefined })
        .concat(quotes.rename({ moment: 'time' }))
        .groupby('symbol')
        .orderby('time', d => (d.bid === undefined ? 1 : 0))
        .derive({ bid: op.fill_down('bid') })
        .ungroup()
        .unorder()
        .filter(d => d.id !== undefined),
    sql: `SELECT trades.*, bid FROM trades ASOF LEFT JOIN quotes ON trades.symbol = quotes.symbol AND time >= moment`,
  },
};
