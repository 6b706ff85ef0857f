// The same plans as in examples/tpch. A join on a unique key is a `lookup` of only the columns that are
// needed, and a table that has shrunk is reified.
import { desc, op } from 'arquero';

const revenue = d => op.sum(d.l_extendedprice * (1 - d.l_discount));
const PRICE = ['l_extendedprice', 'l_discount'];

const nationsIn = ({ nation, region }, name) =>
  nation.semijoin(
    region.params({ name }).filter((d, $) => d.r_name === $.name),
    ['n_regionkey', 'r_regionkey'],
  );

const suppliersIn = ({ supplier, nation }, name) =>
  supplier.semijoin(
    nation.params({ name }).filter((d, $) => d.n_name === $.name),
    ['s_nationkey', 'n_nationkey'],
  );

/** An inner join with a table whose key is unique, and which may lack a match. */
const matched = (table, other, on, ...columns) =>
  table
    .semijoin(other, on)
    .reify()
    .lookup(other, on, ...columns);

export const q1 = ({ lineitem }) =>
  lineitem
    .filter(d => d.l_shipdate <= '1998-09-02')
    .groupby('l_returnflag', 'l_linestatus')
    .rollup({
      sum_qty: op.sum('l_quantity'),
      sum_base_price: op.sum('l_extendedprice'),
      sum_disc_price: revenue,
      sum_charge: d => op.sum(d.l_extendedprice * (1 - d.l_discount) * (1 + d.l_tax)),
      avg_qty: op.mean('l_quantity'),
      avg_price: op.mean('l_extendedprice'),
      avg_disc: op.mean('l_discount'),
      count_order: op.count(),
    })
    .orderby('l_returnflag', 'l_linestatus');

export function q2(db) {
  const parts = db.part.filter(d => d.p_size === 15 && op.endswith(d.p_type, 'BRASS'));
  const suppliers = matched(
    db.supplier,
    nationsIn(db, 'EUROPE'),
    ['s_nationkey', 'n_nationkey'],
    'n_name',
  );
  const columns = ['s_acctbal', 's_name', 'n_name', 's_address', 's_phone', 's_comment'];
  const offers = matched(
    db.partsupp.select('ps_partkey', 'ps_suppkey', 'ps_supplycost'),
    parts,
    ['ps_partkey', 'p_partkey'],
    'p_partkey',
    'p_mfgr',
  );
  return matched(offers, suppliers, ['ps_suppkey', 's_suppkey'], columns)
    .groupby('p_partkey')
    .filter(d => d.ps_supplycost === op.min(d.ps_supplycost))
    .ungroup()
    .orderby(desc('s_acctbal'), 'n_name', 's_name', 'p_partkey')
    .select(columns, 'p_partkey', 'p_mfgr')
    .slice(0, 100);
}

export function q3({ customer, orders, lineitem }) {
  const early = orders
    .filter(d => d.o_orderdate < '1995-03-15')
    .semijoin(
      customer.filter(d => d.c_mktsegment === 'BUILDING'),
      ['o_custkey', 'c_custkey'],
    );
  const items = lineitem.filter(d => d.l_shipdate > '1995-03-15').select('l_orderkey', PRICE);
  return matched(items, early, ['l_orderkey', 'o_orderkey'], 'o_orderdate', 'o_shippriority')
    .groupby('l_orderkey', 'o_orderdate', 'o_shippriority')
    .rollup({ revenue })
    .orderby(desc('revenue'), 'o_orderdate')
    .slice(0, 10);
}

export const q4 = ({ orders, lineitem }) =>
  orders
    .filter(d => d.o_orderdate >= '1993-07-01' && d.o_orderdate < '1993-10-01')
    .semijoin(
      lineitem.filter(d => d.l_commitdate < d.l_receiptdate),
      ['o_orderkey', 'l_orderkey'],
    )
    .groupby('o_orderpriority')
    .count({ as: 'order_count' })
    .orderby('o_orderpriority');

export function q5({ lineitem, orders, customer, supplier, nation, region }) {
  const ofYear = orders.filter(d => d.o_orderdate >= '1994-01-01' && d.o_orderdate < '1995-01-01');
  return matched(
    lineitem.select('l_orderkey', 'l_suppkey', PRICE),
    ofYear,
    ['l_orderkey', 'o_orderkey'],
    'o_custkey',
  )
    .lookup(customer, ['o_custkey', 'c_custkey'], 'c_nationkey')
    .lookup(supplier, ['l_suppkey', 's_suppkey'], 's_nationkey')
    .filter(d => d.s_nationkey === d.c_nationkey)
    .lookup(nation, ['s_nationkey', 'n_nationkey'], 'n_name', 'n_regionkey')
    .lookup(region, ['n_regionkey', 'r_regionkey'], 'r_name')
    .filter(d => d.r_name === 'ASIA')
    .groupby('n_name')
    .rollup({ revenue })
    .orderby(desc('revenue'));
}

export const q6 = ({ lineitem }) =>
  lineitem
    .filter(
      d =>
        d.l_shipdate >= '1994-01-01' &&
        d.l_shipdate < '1995-01-01' &&
        d.l_discount >= 0.05 &&
        d.l_discount <= 0.07 &&
        d.l_quantity < 24,
    )
    .rollup({ revenue: d => op.sum(d.l_extendedprice * d.l_discount) });

export function q7({ nation, supplier, customer, orders, lineitem }) {
  const nations = nation.filter(d => d.n_name === 'FRANCE' || d.n_name === 'GERMANY');
  const suppliers = matched(
    supplier.select('s_suppkey', 's_nationkey'),
    nations,
    ['s_nationkey', 'n_nationkey'],
    { supp_nation: d => d.n_name },
  );
  const customers = matched(
    customer.select('c_custkey', 'c_nationkey'),
    nations,
    ['c_nationkey', 'n_nationkey'],
    { cust_nation: d => d.n_name },
  );
  const theirs = matched(
    orders.select('o_orderkey', 'o_custkey'),
    customers,
    ['o_custkey', 'c_custkey'],
    'cust_nation',
  );
  const items = lineitem
    .filter(d => d.l_shipdate >= '1995-01-01' && d.l_shipdate <= '1996-12-31')
    .select('l_suppkey', 'l_orderkey', 'l_shipdate', PRICE);
  return matched(
    matched(items, suppliers, ['l_suppkey', 's_suppkey'], 'supp_nation'),
    theirs,
    ['l_orderkey', 'o_orderkey'],
    'cust_nation',
  )
    .filter(d => d.supp_nation !== d.cust_nation)
    .groupby('supp_nation', 'cust_nation', { l_year: d => +op.substring(d.l_shipdate, 0, 4) })
    .rollup({ revenue })
    .orderby('supp_nation', 'cust_nation', 'l_year');
}

const YEAR = { o_year: d => +op.substring(d.o_orderdate, 0, 4) };

export function q8(db) {
  const americans = db.customer.semijoin(nationsIn(db, 'AMERICA'), ['c_nationkey', 'n_nationkey']);
  const orders = db.orders
    .filter(d => d.o_orderdate >= '1995-01-01' && d.o_orderdate <= '1996-12-31')
    .semijoin(americans, ['o_custkey', 'c_custkey']);
  const items = db.lineitem
    .semijoin(
      db.part.filter(d => d.p_type === 'ECONOMY ANODIZED STEEL'),
      ['l_partkey', 'p_partkey'],
    )
    .select('l_orderkey', 'l_suppkey', PRICE);
  return matched(items, orders, ['l_orderkey', 'o_orderkey'], YEAR)
    .lookup(db.supplier, ['l_suppkey', 's_suppkey'], 's_nationkey')
    .lookup(db.nation, ['s_nationkey', 'n_nationkey'], 'n_name')
    .groupby('o_year')
    .rollup({
      mkt_share: d =>
        op.sum(d.n_name === 'BRAZIL' ? d.l_extendedprice * (1 - d.l_discount) : 0) /
        op.sum(d.l_extendedprice * (1 - d.l_discount)),
    })
    .orderby('o_year');
}

export const q9 = ({ part, lineitem, partsupp, supplier, nation, orders }) =>
  lineitem
    .semijoin(
      part.filter(d => op.includes(d.p_name, 'green')),
      ['l_partkey', 'p_partkey'],
    )
    .select('l_partkey', 'l_suppkey', 'l_orderkey', 'l_quantity', PRICE)
    .reify()
    .lookup(
      partsupp,
      [
        ['l_partkey', 'l_suppkey'],
        ['ps_partkey', 'ps_suppkey'],
      ],
      'ps_supplycost',
    )
    .lookup(supplier, ['l_suppkey', 's_suppkey'], 's_nationkey')
    .lookup(nation, ['s_nationkey', 'n_nationkey'], { nation: d => d.n_name })
    .lookup(orders, ['l_orderkey', 'o_orderkey'], YEAR)
    .groupby('nation', 'o_year')
    .rollup({
      sum_profit: d =>
        op.sum(d.l_extendedprice * (1 - d.l_discount) - d.ps_supplycost * d.l_quantity),
    })
    .orderby('nation', desc('o_year'));

export function q10({ orders, lineitem, customer, nation }) {
  const quarter = orders.filter(d => d.o_orderdate >= '1993-10-01' && d.o_orderdate < '1994-01-01');
  const returned = lineitem.filter(d => d.l_returnflag === 'R').select('l_orderkey', PRICE);
  const customers = customer.lookup(nation, ['c_nationkey', 'n_nationkey'], 'n_name');
  return matched(returned, quarter, ['l_orderkey', 'o_orderkey'], { c_custkey: d => d.o_custkey })
    .groupby('c_custkey')
    .rollup({ revenue })
    .orderby(desc('revenue'))
    .slice(0, 20)
    .lookup(
      customers,
      'c_custkey',
      'c_name',
      'c_acctbal',
      'n_name',
      'c_address',
      'c_phone',
      'c_comment',
    );
}

export const q11 = db =>
  db.partsupp
    .semijoin(suppliersIn(db, 'GERMANY'), ['ps_suppkey', 's_suppkey'])
    .groupby('ps_partkey')
    .rollup({ value: d => op.sum(d.ps_supplycost * d.ps_availqty) })
    .params({ suppliers: db.supplier.numRows() })
    .filter((d, $) => d.value > op.sum(d.value) / $.suppliers)
    .orderby(desc('value'));

export const q12 = ({ lineitem, orders }) =>
  lineitem
    .filter(
      d =>
        (d.l_shipmode === 'MAIL' || d.l_shipmode === 'SHIP') &&
        d.l_shipdate < d.l_commitdate &&
        d.l_commitdate < d.l_receiptdate &&
        d.l_receiptdate >= '1994-01-01' &&
        d.l_receiptdate < '1995-01-01',
    )
    .select('l_orderkey', 'l_shipmode')
    .reify()
    .lookup(orders, ['l_orderkey', 'o_orderkey'], {
      high: d => (d.o_orderpriority === '1-URGENT' || d.o_orderpriority === '2-HIGH' ? 1 : 0),
    })
    .groupby('l_shipmode')
    .rollup({ high_line_count: op.sum('high'), low_line_count: d => op.sum(1 - d.high) })
    .orderby('l_shipmode');

export const q13 = ({ customer, orders }) =>
  customer
    .select('c_custkey')
    .lookup(
      orders
        .filter(d => !op.match(d.o_comment, /special.*requests/))
        .groupby('o_custkey')
        .count(),
      ['c_custkey', 'o_custkey'],
      'count',
    )
    .groupby({ c_count: d => d.count || 0 })
    .count({ as: 'custdist' })
    .orderby(desc('custdist'), desc('c_count'));

export const q14 = ({ lineitem, part }) =>
  lineitem
    .filter(d => d.l_shipdate >= '1995-09-01' && d.l_shipdate < '1995-10-01')
    .select('l_partkey', PRICE)
    .reify()
    .lookup(part, ['l_partkey', 'p_partkey'], 'p_type')
    .rollup({
      promo_revenue: d =>
        (100 *
          op.sum(op.startswith(d.p_type, 'PROMO') ? d.l_extendedprice * (1 - d.l_discount) : 0)) /
        op.sum(d.l_extendedprice * (1 - d.l_discount)),
    });

export const q15 = ({ lineitem, supplier }) =>
  lineitem
    .filter(d => d.l_shipdate >= '1996-01-01' && d.l_shipdate < '1996-04-01')
    .groupby({ s_suppkey: d => d.l_suppkey })
    .rollup({ total_revenue: revenue })
    .filter(d => d.total_revenue === op.max(d.total_revenue))
    .lookup(supplier, 's_suppkey', 's_name', 's_address', 's_phone')
    .orderby('s_suppkey');

export function q16({ part, supplier, partsupp }) {
  const parts = part.filter(
    d =>
      d.p_brand !== 'Brand#45' &&
      !op.startswith(d.p_type, 'MEDIUM POLISHED') &&
      op.includes([49, 14, 23, 45, 19, 3, 36, 9], d.p_size),
  );
  const offers = partsupp
    .antijoin(
      supplier.filter(d => op.match(d.s_comment, /Customer.*Complaints/)),
      ['ps_suppkey', 's_suppkey'],
    )
    .select('ps_partkey', 'ps_suppkey');
  return matched(offers, parts, ['ps_partkey', 'p_partkey'], 'p_brand', 'p_type', 'p_size')
    .groupby('p_brand', 'p_type', 'p_size')
    .rollup({ supplier_cnt: op.distinct('ps_suppkey') })
    .orderby(desc('supplier_cnt'), 'p_brand', 'p_type', 'p_size');
}

export const q17 = ({ part, lineitem }) =>
  lineitem
    .semijoin(
      part.filter(d => d.p_brand === 'Brand#23' && d.p_container === 'MED BOX'),
      ['l_partkey', 'p_partkey'],
    )
    .select('l_partkey', 'l_quantity', 'l_extendedprice')
    .reify()
    .groupby('l_partkey')
    .filter(d => d.l_quantity < 0.2 * op.mean(d.l_quantity))
    .ungroup()
    .rollup({ avg_yearly: d => op.sum(d.l_extendedprice / 7) });

export const q18 = ({ lineitem, orders, customer }) =>
  lineitem
    .groupby({ o_orderkey: d => d.l_orderkey })
    .rollup({ quantity: op.sum('l_quantity') })
    .filter(d => d.quantity > 300)
    .reify()
    .lookup(orders, 'o_orderkey', { c_custkey: d => d.o_custkey }, 'o_orderdate', 'o_totalprice')
    .lookup(customer, 'c_custkey', 'c_name')
    .orderby(desc('o_totalprice'), 'o_orderdate')
    .slice(0, 100);

export function q19({ lineitem, part }) {
  const parts = part
    .derive({
      quantity: d =>
        d.p_brand === 'Brand#12' &&
        d.p_size <= 5 &&
        op.match(d.p_container, /^SM (CASE|BOX|PACK|PKG)$/)
          ? 1
          : d.p_brand === 'Brand#23' &&
              d.p_size <= 10 &&
              op.match(d.p_container, /^MED (BAG|BOX|PKG|PACK)$/)
            ? 10
            : d.p_brand === 'Brand#34' &&
                d.p_size <= 15 &&
                op.match(d.p_container, /^LG (CASE|BOX|PACK|PKG)$/)
              ? 20
              : 0,
    })
    .filter(d => d.quantity > 0);
  const items = lineitem
    .filter(
      d =>
        (d.l_shipmode === 'AIR' || d.l_shipmode === 'AIR REG') &&
        d.l_shipinstruct === 'DELIVER IN PERSON',
    )
    .select('l_partkey', 'l_quantity', PRICE);
  return matched(items, parts, ['l_partkey', 'p_partkey'], 'quantity')
    .filter(d => d.l_quantity >= d.quantity && d.l_quantity <= d.quantity + 10)
    .rollup({ revenue });
}

export function q20(db) {
  const forest = db.part.filter(d => op.startswith(d.p_name, 'forest'));
  const sold = db.lineitem
    .filter(d => d.l_shipdate >= '1994-01-01' && d.l_shipdate < '1995-01-01')
    .semijoin(forest, ['l_partkey', 'p_partkey'])
    .groupby('l_partkey', 'l_suppkey')
    .rollup({ sold: op.sum('l_quantity') });
  const excess = db.partsupp
    .semijoin(forest, ['ps_partkey', 'p_partkey'])
    .lookup(
      sold,
      [
        ['ps_partkey', 'ps_suppkey'],
        ['l_partkey', 'l_suppkey'],
      ],
      'sold',
    )
    .filter(d => d.sold > 0 && d.ps_availqty > 0.5 * d.sold);
  return suppliersIn(db, 'CANADA')
    .semijoin(excess, ['s_suppkey', 'ps_suppkey'])
    .orderby('s_name')
    .select('s_name', 's_address');
}

export function q21(db) {
  const late = db.lineitem
    .filter(d => d.l_receiptdate > d.l_commitdate)
    .select('l_orderkey', 'l_suppkey');
  const items = matched(
    late,
    suppliersIn(db, 'SAUDI ARABIA'),
    ['l_suppkey', 's_suppkey'],
    's_name',
  ).semijoin(
    db.orders.filter(d => d.o_orderstatus === 'F'),
    ['l_orderkey', 'o_orderkey'],
  );
  const beside = db.lineitem.semijoin(items, 'l_orderkey');
  const suppliersOf = (table, as) =>
    table.groupby('l_orderkey').rollup({ [as]: op.distinct('l_suppkey') });
  return items
    .lookup(suppliersOf(beside, 'suppliers'), 'l_orderkey', 'suppliers')
    .lookup(
      suppliersOf(
        beside.filter(d => d.l_receiptdate > d.l_commitdate),
        'late',
      ),
      'l_orderkey',
      'late',
    )
    .filter(d => d.suppliers > 1 && d.late === 1)
    .groupby('s_name')
    .count({ as: 'numwait' })
    .orderby(desc('numwait'), 's_name')
    .slice(0, 100);
}

export function q22({ customer, orders }) {
  const customers = customer
    .derive({ cntrycode: d => op.substring(d.c_phone, 0, 2) })
    .filter(d => op.includes(['13', '31', '23', '29', '30', '18', '17'], d.cntrycode));
  const usual = customers
    .filter(d => d.c_acctbal > 0)
    .rollup({ usual: op.mean('c_acctbal') })
    .get('usual');
  return customers
    .params({ usual })
    .filter((d, $) => d.c_acctbal > $.usual)
    .antijoin(orders, ['c_custkey', 'o_custkey'])
    .groupby('cntrycode')
    .rollup({ numcust: op.count(), totacctbal: op.sum('c_acctbal') })
    .orderby('cntrycode');
}
