/** Each workload's label and source, by the name under which a contender exports it. */
export const IDIOMS = {
  report: ['filterBy, groupingBy, teeing', 'flights'],
  filters: ['three filterBys', 'orders'],
  logic: ['and, or, not, where, compose', 'users'],
  types: ['onlyTypes, summing', 'events'],
  stateful: ['drop, then five filters and maps', 'readings'],
  composite: ['composite keys', 'flights'],
  nested: ['nested groupingBy', 'orders'],
  tee: ['teeing of four', 'readings'],
  greatest: ['maxBy', 'users'],
  sorted: ['sort, then take', 'orders'],
  join: ['innerJoin', 'orders'],
  pairs: ['pair operators over a Map', 'stock'],
  joinedSum: ['a sum over a join with a small table', 'orders'],
  tied: ['sort by two keys with ties, then take', 'orders'],
  manyFilters: ['five filterBys that mostly pass', 'users'],
  alternating: ['filters and maps in turn, to an array', 'orders'],
  pairTotals: ['mapValues, filterValues and a sum over a Map', 'stock'],
  counted: ['range', 'size'],
  integers: ['sum of integers', 'integers'],
  fractions: ['sum of fractions', 'fractions'],
  zipArray: ['zipWith an array', 'fractions'],
  zipView: ['zipWith a view', 'fractions'],
  inner: ['a pipeline in flatMap', 'carts'],
};

/** These read a view from within a step, which no generated loop sees into. */
export const WITH_A_VIEW = ['zipView', 'inner'];
