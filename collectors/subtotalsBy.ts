import { byKey } from '../src/builders/folds/byKey.js';
import { collectorOf } from '../src/builders/folds/collector.js';
import { sideBySide } from '../src/builders/folds/sideBySide.js';
import type { Fold } from '../src/kernel/fold.js';
import { shownKey } from '../src/keys/identity.js';
import { emptyGroups, forEachEntry, type Table } from '../src/keys/table.js';
import {
  foldsByColumn,
  keyOfColumns,
  requireColumnName,
  requireDistinct,
  selectorsByName,
} from '../src/rows/columns.js';
import { blankRow, type AnyRow } from '../src/rows/row.js';
import type {
  Beside,
  Collectors,
  Columns,
  Flat,
  KeysOfAny,
  NamedColumn,
  NoClash,
  NoOperators,
  OrUndefined,
  ResultsOfAny,
  Selected,
  TakenBy,
} from '../src/rows/types.js';
import { requireAtMost, requireOptions, show } from '../src/support/checks.js';
import { unwrapped } from '../src/support/option.js';
import type { Collector, Step, Unless } from '../src/types/steps.js';

/** Refuses a key or a result that has the name of the column for the level. */
type NoLevel<Row, Level> = NoInfer<
  Unless<
    Level extends KeysOfAny<Row>
      ? `a column is named ${Level & string}: pass { level: 'depth' } to rename the level`
      : 0
  >
>;

/**
 * SQL's GROUP BY ROLLUP: the rows of `aggregateBy`, with subtotals for each shorter list of the keys, and a
 * grand total.
 *
 * @remarks
 * After the keys comes the column `level`, which says how many keys a row is grouped by. The other keys are
 * `undefined`. A subtotal follows its details, and the grand total is last. It is there even for no input.
 *
 * It reads the input once. Each level runs the collectors over the rows themselves, so a mean or a median is
 * right on all of them.
 *
 * @param columns - What to group by, from the outermost key: a name, an array of names, or a record from new
 * names to names or functions.
 * @param collectors - A collector for each result column, by its name.
 * @param options - `level` is another name for that column.
 *
 * @example
 * ```ts
 * const sales = [{ region: 'n', shop: 'a', n: 4 }, { region: 'n', shop: 'b', n: 1 }];
 * pipe(sales, subtotalsBy(['region', 'shop'], { sum: summing('n') }), map(Object.values), toArray());
 * // => [['n', 'a', 2, 4], ['n', 'b', 2, 1], ['n', undefined, 1, 5], [undefined, undefined, 0, 5]]
 * ```
 *
 * @buffers @merges @public
 */
export function subtotalsBy<
  C extends Collectors<A>,
  const K extends Columns<A>,
  A = TakenBy<C>,
  Level extends string = 'level',
>(
  columns: K,
  collectors: C & NoClash<Selected<A, K>, C> & NoOperators<C> & NoLevel<Selected<A, K> & C, Level>,
  options?: { readonly level?: Level | undefined },
): Collector<
  A,
  Flat<Beside<Beside<OrUndefined<Selected<A, K>>, NamedColumn<Level, number>>, ResultsOfAny<C>>>[]
>;
export function subtotalsBy(
  columns: unknown,
  collectors: unknown,
  options: { readonly level?: unknown } = {},
): Collector<unknown, AnyRow[]> {
  requireAtMost('subtotalsBy', 3, arguments);
  requireOptions('subtotalsBy', options, ['level']);
  const levelName = requireColumnName('subtotalsBy', options.level ?? 'level');
  const keys = selectorsByName('subtotalsBy', columns);
  const results = foldsByColumn('subtotalsBy', collectors);
  if ([...keys.names, ...results.names].includes(levelName)) {
    throw TypeError(
      `subtotalsBy: a column is named ${show(levelName)}; pass { level: 'depth' } to rename the level`,
    );
  }
  const names = [...keys.names, levelName, ...results.names];
  requireDistinct('subtotalsBy', names);
  const blank = blankRow(names);

  /** The rows of one group: those of the groups within it, and then its own. Its keys are left blank. */
  function groupAt(level: number): Fold<unknown, AnyRow[]> {
    const inner = level < keys.names.length ? [groupsWithin(level)] : [];
    return sideBySide([...results.items, ...inner], values => {
      const row: AnyRow = { ...blank };
      row[levelName] = level;
      results.names.forEach((name, i) => (row[name] = unwrapped(values[i])));
      return [...((values[results.names.length] ?? []) as AnyRow[]), row];
    }) as Fold<unknown, AnyRow[]>;
  }

  function groupsWithin(level: number): Fold {
    const group = groupAt(level + 1);
    const rowsOf = (groups: Table<unknown>, resultOf: Step<unknown, unknown>): AnyRow[] => {
      const rows: AnyRow[] = [];
      forEachEntry(groups, (state, key) => {
        for (const row of resultOf(state) as AnyRow[]) {
          row[keys.names[level]] = shownKey(key);
          rows.push(row);
        }
      });
      return rows;
    };
    return byKey(keyOfColumns('subtotalsBy', [keys.items[level]]), group, rowsOf, () =>
      emptyGroups('subtotalsBy'),
    ) as Fold;
  }

  return collectorOf('subtotalsBy', groupAt(0));
}
