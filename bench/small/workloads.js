/** Each workload's label, by the name under which a contender exports it. */
export const WORKLOADS = {
  list: 'filter and map to an array',
  text: 'a joined string',
  found: 'a find',
  total: 'a sum',
  unique: 'distinct',
  sorted: 'a sort',
  byId: '`toMap`',
  groups: 'groups',
  report: 'groups with `teeing`',
  looped: 'a `for…of`',
};

/** These build a short pipeline for each of many carts. */
export const INNER = { inMap: '`map`', inFilter: '`filter`', inFlatMap: '`flatMap`' };
