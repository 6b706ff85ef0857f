// Seeded data with the schema, sizes and value ranges of TPC-H. It is not the data of the official dbgen.
import type { Database, LineItem, Order, Part } from './schema.js';

const list = (text: string): string[] => text.split(/,\s*/);

const REGIONS = list('AFRICA, AMERICA, ASIA, EUROPE, MIDDLE EAST');
const NATIONS = list(`ALGERIA, ARGENTINA, BRAZIL, CANADA, EGYPT, ETHIOPIA, FRANCE, GERMANY, INDIA,
  INDONESIA, IRAN, IRAQ, JAPAN, JORDAN, KENYA, MOROCCO, MOZAMBIQUE, PERU, CHINA, ROMANIA,
  SAUDI ARABIA, VIETNAM, RUSSIA, UNITED KINGDOM, UNITED STATES`);
const REGION_OF_NATION = [
  0, 1, 1, 1, 4, 0, 3, 3, 2, 2, 4, 4, 2, 4, 0, 0, 0, 1, 2, 3, 4, 2, 3, 3, 1,
];
const COLOURS =
  list(`almond, azure, beige, black, blue, brown, chocolate, coral, cream, cyan, forest,
  ghost, green, grey, honeydew, indian, ivory, khaki, lace, lavender, lemon, lime, linen, magenta,
  maroon, mint, navy, olive, orange, orchid, peach, pink, plum, purple, red, rose, salmon, sienna,
  sky, slate, snow, steel, tan, thistle, tomato, violet, wheat, white, yellow`);
const TYPES = [
  list('STANDARD, SMALL, MEDIUM, LARGE, ECONOMY, PROMO'),
  list('ANODIZED, BURNISHED, PLATED, POLISHED, BRUSHED'),
  list('TIN, NICKEL, BRASS, STEEL, COPPER'),
];
const CONTAINERS = [
  list('SM, LG, MED, JUMBO, WRAP'),
  list('CASE, BOX, BAG, JAR, PKG, PACK, CAN, DRUM'),
];
const SEGMENTS = list('AUTOMOBILE, BUILDING, FURNITURE, MACHINERY, HOUSEHOLD');
const PRIORITIES = list('1-URGENT, 2-HIGH, 3-MEDIUM, 4-NOT SPECIFIED, 5-LOW');
const INSTRUCTIONS = list('DELIVER IN PERSON, COLLECT COD, NONE, TAKE BACK RETURN');
const MODES = list('REG AIR, AIR, RAIL, SHIP, TRUCK, MAIL, FOB');
const WORDS = list(`special, pending, unusual, express, packages, requests, accounts, deposits,
  Customer, Complaints, final, regular, ideas, sleep, quickly, carefully`);

/** Each day from 1992 to 1998. */
const DAYS = Array.from({ length: 2557 }, (_, day) =>
  new Date(Date.UTC(1992, 0, 1 + day)).toJSON().slice(0, 10),
);
const TODAY = '1995-06-17';

/** A `scale` of 1 gives about six million line items. */
export function generate(scale: number, seed: number = 1): Database {
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const integer = (low: number, high: number): number =>
    low + Math.floor(random() * (high - low + 1));
  const money = (low: number, high: number): number => integer(low * 100, high * 100) / 100;
  const pick = <T>(choices: T[]): T => choices[integer(0, choices.length - 1)];
  const phrase = (choices: string[], length: number): string =>
    Array.from({ length }, () => pick(choices)).join(' ');
  const comments = Array.from({ length: 4096 }, () => phrase(WORDS, 4));
  const numbered = (prefix: string, key: number): string =>
    `${prefix}#${String(key).padStart(9, '0')}`;
  const phone = (nation: number): string =>
    [nation + 10, integer(100, 999), integer(100, 999), integer(1000, 9999)].join('-');
  const table = <T>(size: number, rowOf: (key: number) => T): T[] =>
    Array.from({ length: Math.round(size * scale) }, (_, i) => rowOf(i + 1));

  const supplier = table(10_000, key => {
    const nation = integer(0, 24);
    return {
      s_suppkey: key,
      s_name: numbered('Supplier', key),
      s_address: `${integer(1, 999)} ${pick(COLOURS)} street`,
      s_nationkey: nation,
      s_phone: phone(nation),
      s_acctbal: money(-999, 9999),
      s_comment: pick(comments),
    };
  });
  const part = table(200_000, (key): Part => {
    const maker = integer(1, 5);
    return {
      p_partkey: key,
      p_name: phrase(COLOURS, 3),
      p_mfgr: `Manufacturer#${maker}`,
      p_brand: `Brand#${maker}${integer(1, 5)}`,
      p_type: TYPES.map(pick).join(' '),
      p_size: integer(1, 50),
      p_container: CONTAINERS.map(pick).join(' '),
      p_retailprice: money(900, 2100),
      p_comment: pick(comments),
    };
  });
  const partsupp = part.flatMap(({ p_partkey }) => {
    const first = integer(0, supplier.length - 1);
    return [0, 1, 2, 3].map(i => ({
      ps_partkey: p_partkey,
      ps_suppkey: ((first + i * Math.floor(supplier.length / 4)) % supplier.length) + 1,
      ps_availqty: integer(1, 9999),
      ps_supplycost: money(1, 1000),
      ps_comment: pick(comments),
    }));
  });
  const customer = table(150_000, key => {
    const nation = integer(0, 24);
    return {
      c_custkey: key,
      c_name: numbered('Customer', key),
      c_address: `${integer(1, 999)} ${pick(COLOURS)} road`,
      c_nationkey: nation,
      c_phone: phone(nation),
      c_acctbal: money(-999, 9999),
      c_mktsegment: pick(SEGMENTS),
      c_comment: pick(comments),
    };
  });

  const itemOf = (order: number, line: number, ordered: number): LineItem => {
    const { ps_partkey, ps_suppkey } = pick(partsupp);
    const quantity = integer(1, 50);
    const shipped = ordered + integer(1, 121);
    const received = DAYS[shipped + integer(1, 30)];
    return {
      l_orderkey: order,
      l_partkey: ps_partkey,
      l_suppkey: ps_suppkey,
      l_linenumber: line,
      l_quantity: quantity,
      l_extendedprice: Math.round(100 * quantity * part[ps_partkey - 1].p_retailprice) / 100,
      l_discount: integer(0, 10) / 100,
      l_tax: integer(0, 8) / 100,
      l_returnflag: received > TODAY ? 'N' : pick(['R', 'A']),
      l_linestatus: DAYS[shipped] > TODAY ? 'O' : 'F',
      l_shipdate: DAYS[shipped],
      l_commitdate: DAYS[ordered + integer(30, 90)],
      l_receiptdate: received,
      l_shipinstruct: pick(INSTRUCTIONS),
      l_shipmode: pick(MODES),
      l_comment: pick(comments),
    };
  };
  // A third of the customers never order.
  const buyers = customer.filter(({ c_custkey }) => c_custkey % 3 !== 0);
  const lineitem: LineItem[] = [];
  const orders = table(1_500_000, (key): Order => {
    const ordered = integer(0, DAYS.length - 152);
    const items = Array.from({ length: integer(1, 7) }, (_, i) => itemOf(key, i + 1, ordered));
    lineitem.push(...items);
    const statuses = new Set(items.map(item => item.l_linestatus));
    const total = items.reduce(
      (sum, item) => sum + item.l_extendedprice * (1 + item.l_tax) * (1 - item.l_discount),
      0,
    );
    return {
      o_orderkey: key,
      o_custkey: pick(buyers).c_custkey,
      o_orderstatus: statuses.size > 1 ? 'P' : items[0].l_linestatus,
      o_totalprice: Math.round(100 * total) / 100,
      o_orderdate: DAYS[ordered],
      o_orderpriority: pick(PRIORITIES),
      o_clerk: numbered('Clerk', integer(1, Math.ceil(1000 * scale))),
      o_shippriority: 0,
      o_comment: pick(comments),
    };
  });

  const region = REGIONS.map((name, key) => ({
    r_regionkey: key,
    r_name: name,
    r_comment: pick(comments),
  }));
  const nation = NATIONS.map((name, key) => ({
    n_nationkey: key,
    n_name: name,
    n_regionkey: REGION_OF_NATION[key],
    n_comment: pick(comments),
  }));
  return { region, nation, supplier, part, partsupp, customer, orders, lineitem };
}
