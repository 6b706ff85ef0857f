// The 22 queries of TPC-H, with the specification's validation parameters. `sql.ts` has each in SQL.
import {
  aggregateBy,
  and,
  attach,
  averaging,
  between,
  counting,
  countingDistinct,
  desc,
  differenceBy,
  filter,
  filterBy,
  filtering,
  flow,
  groupJoin,
  gt,
  gte,
  innerJoin,
  intersectionBy,
  isIn,
  lt,
  lte,
  matches,
  maxAll,
  minAll,
  orElse,
  perKey,
  pipe,
  rejectBy,
  select,
  sortBy,
  summing,
  take,
  teeing,
  toArray,
} from 'millrace';
import type { Database, LineItem } from './schema.js';

const revenueOf = (item: Pick<LineItem, 'l_extendedprice' | 'l_discount'>) =>
  item.l_extendedprice * (1 - item.l_discount);

const yearOf = (date: string) => Number(date.slice(0, 4));

const during = (start: string, end: string) => and(gte(start), lt(end));

const nationsIn = ({ nation, region }: Database, name: string) =>
  pipe(
    nation,
    intersectionBy(pipe(region, filterBy('r_name', name)), 'n_regionkey', 'r_regionkey'),
  );

const suppliersIn = ({ supplier, nation }: Database, name: string) =>
  pipe(
    supplier,
    intersectionBy(pipe(nation, filterBy('n_name', name)), 's_nationkey', 'n_nationkey'),
  );

/** Pricing summary report. */
export const q1 = ({ lineitem }: Database) =>
  pipe(
    lineitem,
    filterBy('l_shipdate', lte('1998-09-02')),
    aggregateBy(['l_returnflag', 'l_linestatus'], {
      sum_qty: summing('l_quantity'),
      sum_base_price: summing('l_extendedprice'),
      sum_disc_price: summing(revenueOf),
      sum_charge: summing(item => revenueOf(item) * (1 + item.l_tax)),
      avg_qty: averaging('l_quantity'),
      avg_price: averaging('l_extendedprice'),
      avg_disc: averaging('l_discount'),
      count_order: counting(),
    }),
    sortBy('l_returnflag', 'l_linestatus'),
    toArray(),
  );

/** Minimum cost supplier. */
export function q2(db: Database) {
  const parts = pipe(db.part, filterBy('p_size', 15), filterBy('p_type', matches(/BRASS$/)));
  const suppliers = pipe(
    db.supplier,
    innerJoin(nationsIn(db, 'EUROPE'), 's_nationkey', 'n_nationkey', 'n_name'),
  );
  return pipe(
    db.partsupp,
    innerJoin(parts, 'ps_partkey', 'p_partkey', ['p_partkey', 'p_mfgr']),
    innerJoin(suppliers, 'ps_suppkey', 's_suppkey', [
      's_acctbal',
      's_name',
      'n_name',
      's_address',
      's_phone',
      's_comment',
    ]),
    perKey('p_partkey', minAll('ps_supplycost')),
    sortBy(desc('s_acctbal'), 'n_name', 's_name', 'p_partkey'),
    take(100),
    select([
      's_acctbal',
      's_name',
      'n_name',
      'p_partkey',
      'p_mfgr',
      's_address',
      's_phone',
      's_comment',
    ]),
    toArray(),
  );
}

/** Shipping priority. */
export function q3({ customer, orders, lineitem }: Database) {
  const builders = pipe(customer, filterBy('c_mktsegment', 'BUILDING'));
  const earlyOrders = pipe(
    orders,
    filterBy('o_orderdate', lt('1995-03-15')),
    intersectionBy(builders, 'o_custkey', 'c_custkey'),
  );
  return pipe(
    lineitem,
    filterBy('l_shipdate', gt('1995-03-15')),
    innerJoin(earlyOrders, 'l_orderkey', 'o_orderkey', ['o_orderdate', 'o_shippriority']),
    aggregateBy(['l_orderkey', 'o_orderdate', 'o_shippriority'], { revenue: summing(revenueOf) }),
    sortBy(desc('revenue'), 'o_orderdate'),
    take(10),
    toArray(),
  );
}

/** Order priority checking. */
export function q4({ orders, lineitem }: Database) {
  const lateItems = pipe(
    lineitem,
    filter(item => item.l_commitdate < item.l_receiptdate),
  );
  return pipe(
    orders,
    filterBy('o_orderdate', during('1993-07-01', '1993-10-01')),
    intersectionBy(lateItems, 'o_orderkey', 'l_orderkey'),
    aggregateBy('o_orderpriority', { order_count: counting() }),
    sortBy('o_orderpriority'),
    toArray(),
  );
}

/** Local supplier volume. */
export function q5({ lineitem, orders, customer, supplier, nation, region }: Database) {
  const ordersOf1994 = pipe(orders, filterBy('o_orderdate', during('1994-01-01', '1995-01-01')));
  return pipe(
    lineitem,
    innerJoin(ordersOf1994, 'l_orderkey', 'o_orderkey', 'o_custkey'),
    innerJoin(customer, 'o_custkey', 'c_custkey', 'c_nationkey'),
    innerJoin(supplier, ['l_suppkey', 'c_nationkey'], ['s_suppkey', 's_nationkey'], 's_nationkey'),
    innerJoin(nation, 's_nationkey', 'n_nationkey', ['n_name', 'n_regionkey']),
    innerJoin(region, 'n_regionkey', 'r_regionkey', 'r_name'),
    filterBy('r_name', 'ASIA'),
    aggregateBy('n_name', { revenue: summing(revenueOf) }),
    sortBy(desc('revenue')),
    toArray(),
  );
}

/** Forecasting revenue change. */
export const q6 = ({ lineitem }: Database) =>
  pipe(
    lineitem,
    filterBy('l_shipdate', during('1994-01-01', '1995-01-01')),
    filterBy('l_discount', between(0.05, 0.07)),
    filterBy('l_quantity', lt(24)),
    teeing({ revenue: summing(item => item.l_extendedprice * item.l_discount) }),
  );

/** Volume shipping. */
export function q7({ nation, supplier, customer, orders, lineitem }: Database) {
  const nations = pipe(nation, filterBy('n_name', isIn(['FRANCE', 'GERMANY'])));
  const suppliers = pipe(supplier, innerJoin(nations, 's_nationkey', 'n_nationkey', 'n_name'));
  const customers = pipe(customer, innerJoin(nations, 'c_nationkey', 'n_nationkey', 'n_name'));
  const theirOrders = pipe(orders, innerJoin(customers, 'o_custkey', 'c_custkey', 'n_name'));
  return pipe(
    lineitem,
    filterBy('l_shipdate', between('1995-01-01', '1996-12-31')),
    innerJoin(suppliers, 'l_suppkey', 's_suppkey', { supp_nation: 'n_name' }),
    innerJoin(theirOrders, 'l_orderkey', 'o_orderkey', { cust_nation: 'n_name' }),
    filter(row => row.supp_nation !== row.cust_nation),
    aggregateBy(
      {
        supp_nation: 'supp_nation',
        cust_nation: 'cust_nation',
        l_year: row => yearOf(row.l_shipdate),
      },
      { revenue: summing(revenueOf) },
    ),
    sortBy('supp_nation', 'cust_nation', 'l_year'),
    toArray(),
  );
}

/** National market share. */
export function q8(db: Database) {
  const parts = pipe(db.part, filterBy('p_type', 'ECONOMY ANODIZED STEEL'));
  const americans = pipe(
    db.customer,
    intersectionBy(nationsIn(db, 'AMERICA'), 'c_nationkey', 'n_nationkey'),
  );
  const orders = pipe(
    db.orders,
    filterBy('o_orderdate', between('1995-01-01', '1996-12-31')),
    intersectionBy(americans, 'o_custkey', 'c_custkey'),
  );
  return pipe(
    db.lineitem,
    intersectionBy(parts, 'l_partkey', 'p_partkey'),
    innerJoin(orders, 'l_orderkey', 'o_orderkey', { o_year: order => yearOf(order.o_orderdate) }),
    innerJoin(db.supplier, 'l_suppkey', 's_suppkey', 's_nationkey'),
    innerJoin(db.nation, 's_nationkey', 'n_nationkey', 'n_name'),
    aggregateBy('o_year', {
      mkt_share: teeing(
        filtering(row => row.n_name === 'BRAZIL', summing(revenueOf)),
        summing(revenueOf),
        (brazil, all) => brazil / all,
      ),
    }),
    sortBy('o_year'),
    toArray(),
  );
}

/** Product type profit measure. */
export function q9({ part, lineitem, partsupp, supplier, nation, orders }: Database) {
  const greenParts = pipe(part, filterBy('p_name', matches(/green/)));
  return pipe(
    lineitem,
    intersectionBy(greenParts, 'l_partkey', 'p_partkey'),
    innerJoin(partsupp, ['l_partkey', 'l_suppkey'], ['ps_partkey', 'ps_suppkey'], 'ps_supplycost'),
    innerJoin(supplier, 'l_suppkey', 's_suppkey', 's_nationkey'),
    innerJoin(nation, 's_nationkey', 'n_nationkey', { nation: 'n_name' }),
    innerJoin(orders, 'l_orderkey', 'o_orderkey', { o_year: order => yearOf(order.o_orderdate) }),
    aggregateBy(['nation', 'o_year'], {
      sum_profit: summing(row => revenueOf(row) - row.ps_supplycost * row.l_quantity),
    }),
    sortBy('nation', desc('o_year')),
    toArray(),
  );
}

/** Returned item reporting. */
export function q10({ orders, lineitem, customer, nation }: Database) {
  const quarter = pipe(orders, filterBy('o_orderdate', during('1993-10-01', '1994-01-01')));
  const customers = pipe(customer, innerJoin(nation, 'c_nationkey', 'n_nationkey', 'n_name'));
  return pipe(
    lineitem,
    filterBy('l_returnflag', 'R'),
    innerJoin(quarter, 'l_orderkey', 'o_orderkey', { c_custkey: 'o_custkey' }),
    aggregateBy('c_custkey', { revenue: summing(revenueOf) }),
    sortBy(desc('revenue')),
    take(20),
    innerJoin(customers, 'c_custkey', 'c_custkey', [
      'c_name',
      'c_acctbal',
      'n_name',
      'c_address',
      'c_phone',
      'c_comment',
    ]),
    toArray(),
  );
}

/** Important stock identification. The share is 0.0001 at scale 1, which has 10,000 suppliers. */
export const q11 = (db: Database) =>
  pipe(
    db.partsupp,
    intersectionBy(suppliersIn(db, 'GERMANY'), 'ps_suppkey', 's_suppkey'),
    aggregateBy('ps_partkey', { value: summing(row => row.ps_supplycost * row.ps_availqty) }),
    attach({ total: summing('value') }),
    filter(row => row.value > row.total / db.supplier.length),
    sortBy(desc('value')),
    select(['ps_partkey', 'value']),
    toArray(),
  );

/** Shipping modes and order priority. */
export function q12({ lineitem, orders }: Database) {
  const isHigh = isIn(['1-URGENT', '2-HIGH']);
  return pipe(
    lineitem,
    filterBy('l_shipmode', isIn(['MAIL', 'SHIP'])),
    filter(item => item.l_shipdate < item.l_commitdate && item.l_commitdate < item.l_receiptdate),
    filterBy('l_receiptdate', during('1994-01-01', '1995-01-01')),
    innerJoin(orders, 'l_orderkey', 'o_orderkey', 'o_orderpriority'),
    aggregateBy('l_shipmode', {
      high_line_count: flow(filterBy('o_orderpriority', isHigh), counting()),
      low_line_count: flow(rejectBy('o_orderpriority', isHigh), counting()),
    }),
    sortBy('l_shipmode'),
    toArray(),
  );
}

/** Customer distribution. */
export function q13({ customer, orders }: Database) {
  const ordinary = pipe(orders, rejectBy('o_comment', matches(/special.*requests/)));
  return pipe(
    customer,
    groupJoin(ordinary, 'c_custkey', 'o_custkey', { c_count: counting() }),
    aggregateBy('c_count', { custdist: counting() }),
    sortBy(desc('custdist'), desc('c_count')),
    toArray(),
  );
}

/** Promotion effect. */
export const q14 = ({ lineitem, part }: Database) =>
  pipe(
    lineitem,
    filterBy('l_shipdate', during('1995-09-01', '1995-10-01')),
    innerJoin(part, 'l_partkey', 'p_partkey', 'p_type'),
    teeing(
      filtering(row => row.p_type.startsWith('PROMO'), summing(revenueOf)),
      summing(revenueOf),
      (promoted, all) => ({ promo_revenue: (100 * promoted) / all }),
    ),
  );

/** Top supplier. */
export const q15 = ({ lineitem, supplier }: Database) =>
  pipe(
    lineitem,
    filterBy('l_shipdate', during('1996-01-01', '1996-04-01')),
    aggregateBy({ s_suppkey: 'l_suppkey' }, { total_revenue: summing(revenueOf) }),
    maxAll('total_revenue'),
    innerJoin(supplier, 's_suppkey', 's_suppkey', ['s_name', 's_address', 's_phone']),
    sortBy('s_suppkey'),
    toArray(),
  );

/** Parts and supplier relationship. */
export function q16({ part, supplier, partsupp }: Database) {
  const parts = pipe(
    part,
    rejectBy('p_brand', 'Brand#45'),
    rejectBy('p_type', matches(/^MEDIUM POLISHED/)),
    filterBy('p_size', isIn([49, 14, 23, 45, 19, 3, 36, 9])),
  );
  const complainedOf = pipe(supplier, filterBy('s_comment', matches(/Customer.*Complaints/)));
  return pipe(
    partsupp,
    differenceBy(complainedOf, 'ps_suppkey', 's_suppkey'),
    innerJoin(parts, 'ps_partkey', 'p_partkey', ['p_brand', 'p_type', 'p_size']),
    aggregateBy(['p_brand', 'p_type', 'p_size'], {
      supplier_cnt: countingDistinct('ps_suppkey'),
    }),
    sortBy(desc('supplier_cnt'), 'p_brand', 'p_type', 'p_size'),
    toArray(),
  );
}

/** Small-quantity-order revenue. */
export function q17({ part, lineitem }: Database) {
  const parts = pipe(part, filterBy('p_brand', 'Brand#23'), filterBy('p_container', 'MED BOX'));
  return pipe(
    lineitem,
    intersectionBy(parts, 'l_partkey', 'p_partkey'),
    perKey('l_partkey', attach({ usual: averaging('l_quantity') })),
    filter(row => row.l_quantity < 0.2 * row.usual),
    teeing({ avg_yearly: summing(row => row.l_extendedprice / 7) }),
  );
}

/** Large volume customer. */
export const q18 = ({ lineitem, orders, customer }: Database) =>
  pipe(
    lineitem,
    aggregateBy({ o_orderkey: 'l_orderkey' }, { quantity: summing('l_quantity') }),
    filterBy('quantity', gt(300)),
    innerJoin(orders, 'o_orderkey', 'o_orderkey', {
      c_custkey: 'o_custkey',
      o_orderdate: 'o_orderdate',
      o_totalprice: 'o_totalprice',
    }),
    innerJoin(customer, 'c_custkey', 'c_custkey', 'c_name'),
    sortBy(desc('o_totalprice'), 'o_orderdate'),
    take(100),
    toArray(),
  );

/** Discounted revenue. */
export function q19({ lineitem, part }: Database) {
  const offers = [
    { brand: 'Brand#12', containers: /^SM (CASE|BOX|PACK|PKG)$/, size: 5, quantity: 1 },
    { brand: 'Brand#23', containers: /^MED (BAG|BOX|PKG|PACK)$/, size: 10, quantity: 10 },
    { brand: 'Brand#34', containers: /^LG (CASE|BOX|PACK|PKG)$/, size: 15, quantity: 20 },
  ];
  const parts = pipe(
    part,
    innerJoin(offers, 'p_brand', 'brand', ['containers', 'size', 'quantity']),
    filter(row => row.containers.test(row.p_container) && row.p_size <= row.size),
  );
  return pipe(
    lineitem,
    filterBy('l_shipmode', isIn(['AIR', 'AIR REG'])),
    filterBy('l_shipinstruct', 'DELIVER IN PERSON'),
    innerJoin(parts, 'l_partkey', 'p_partkey', 'quantity'),
    filter(row => row.l_quantity >= row.quantity && row.l_quantity <= row.quantity + 10),
    teeing({ revenue: summing(revenueOf) }),
  );
}

/** Potential part promotion. */
export function q20(db: Database) {
  const forestParts = pipe(db.part, filterBy('p_name', matches(/^forest/)));
  const shipped = pipe(
    db.lineitem,
    filterBy('l_shipdate', during('1994-01-01', '1995-01-01')),
    intersectionBy(forestParts, 'l_partkey', 'p_partkey'),
  );
  const excess = pipe(
    db.partsupp,
    intersectionBy(forestParts, 'ps_partkey', 'p_partkey'),
    groupJoin(shipped, ['ps_partkey', 'ps_suppkey'], ['l_partkey', 'l_suppkey'], {
      sold: summing('l_quantity'),
    }),
    // SQL's sum of no rows is NULL, which passes no comparison.
    filter(row => row.sold > 0 && row.ps_availqty > 0.5 * row.sold),
  );
  return pipe(
    suppliersIn(db, 'CANADA'),
    intersectionBy(excess, 's_suppkey', 'ps_suppkey'),
    sortBy('s_name'),
    select(['s_name', 's_address']),
    toArray(),
  );
}

/** Suppliers who kept orders waiting: each was the only late one of an order's several suppliers. */
export function q21(db: Database) {
  const isLate = (item: LineItem) => item.l_receiptdate > item.l_commitdate;
  const finished = pipe(db.orders, filterBy('o_orderstatus', 'F'));
  const lateSaudiItems = pipe(
    db.lineitem,
    filter(isLate),
    innerJoin(suppliersIn(db, 'SAUDI ARABIA'), 'l_suppkey', 's_suppkey', 's_name'),
    intersectionBy(finished, 'l_orderkey', 'o_orderkey'),
    toArray(),
  );
  const itemsBeside = pipe(db.lineitem, intersectionBy(lateSaudiItems, 'l_orderkey'));
  return pipe(
    lateSaudiItems,
    groupJoin(itemsBeside, 'l_orderkey', 'l_orderkey', {
      suppliers: countingDistinct('l_suppkey'),
      lateSuppliers: filtering(isLate, countingDistinct('l_suppkey')),
    }),
    filter(row => row.suppliers > 1 && row.lateSuppliers === 1),
    aggregateBy('s_name', { numwait: counting() }),
    sortBy(desc('numwait'), 's_name'),
    take(100),
    toArray(),
  );
}

/** Global sales opportunity. */
export function q22({ customer, orders }: Database) {
  const codeOf = (row: { c_phone: string }) => row.c_phone.slice(0, 2);
  const customers = pipe(
    customer,
    filterBy(codeOf, isIn(['13', '31', '23', '29', '30', '18', '17'])),
  );
  const usual = pipe(
    customers,
    filterBy('c_acctbal', gt(0)),
    averaging('c_acctbal'),
    orElse(Infinity),
  );
  return pipe(
    customers,
    filterBy('c_acctbal', gt(usual)),
    differenceBy(orders, 'c_custkey', 'o_custkey'),
    aggregateBy({ cntrycode: codeOf }, { numcust: counting(), totacctbal: summing('c_acctbal') }),
    sortBy('cntrycode'),
    toArray(),
  );
}
