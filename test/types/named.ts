// Predicates and orders that are built outside a pipeline, and the types of groups.
import { expectTypeOf } from 'expect-type';
import * as NEA from 'fp-ts/lib/NonEmptyArray.js';
import type { Option } from 'fp-ts/lib/Option.js';
import * as RNEA from 'fp-ts/lib/ReadonlyNonEmptyArray.js';
import * as m from 'millrace';

type Key = { kind: 'key'; key: string; isTrusted: boolean };
type Click = { kind: 'click'; x: number; isTrusted: boolean };
type Scroll = { kind: 'scroll'; y: number; isTrusted: true };
type Event = Key | Click | Scroll;
declare const events: Event[];
declare const kinds: Event['kind'][];

export const isKey = m.where('kind', 'key');
const isClick = m.where('kind', 'click');
export const isInput = m.or(isKey, isClick);
const isNoKey = m.not(isKey);
const isOnlyClick = m.and(isInput, isNoKey);
const isListed = m.where('kind', m.isIn(['key', 'click']));
const isTrustedKey = m.and(m.where('kind', 'key'), m.where('isTrusted', true));

expectTypeOf(m.pipe(events, m.filter(isKey), m.toArray())).toEqualTypeOf<Key[]>();
expectTypeOf(m.pipe(events, m.reject(isKey), m.toArray())).toEqualTypeOf<(Click | Scroll)[]>();
export const onlyInput = m.filter(isInput);
expectTypeOf(m.pipe(events, onlyInput, m.toArray())).toEqualTypeOf<(Key | Click)[]>();
expectTypeOf(events.filter(isKey)).toEqualTypeOf<Key[]>();
expectTypeOf(m.pipe(events, m.filter(isInput), m.toArray())).toEqualTypeOf<(Key | Click)[]>();
expectTypeOf(m.pipe(events, m.reject(isInput), m.toArray())).toEqualTypeOf<Scroll[]>();
expectTypeOf(events.filter(isInput)).toEqualTypeOf<(Key | Click)[]>();
expectTypeOf(m.pipe(events, m.filter(isNoKey), m.toArray())).toEqualTypeOf<(Click | Scroll)[]>();
expectTypeOf(m.pipe(events, m.reject(isNoKey), m.toArray())).toEqualTypeOf<Key[]>();
expectTypeOf(events.filter(isNoKey)).toEqualTypeOf<(Click | Scroll)[]>();
expectTypeOf(m.pipe(events, m.filter(isOnlyClick), m.toArray())).toEqualTypeOf<Click[]>();
expectTypeOf(m.pipe(events, m.reject(isOnlyClick), m.toArray())).toEqualTypeOf<(Key | Scroll)[]>();
expectTypeOf(events.filter(isOnlyClick)).toEqualTypeOf<Click[]>();
expectTypeOf(events.filter(isListed)).toEqualTypeOf<(Key | Click)[]>();
expectTypeOf(m.pipe(events, m.find(m.or(isKey, isClick)))).toEqualTypeOf<Option<Key | Click>>();
expectTypeOf(m.pipe(events, m.filter(m.not(isInput)), m.toArray())).toEqualTypeOf<Scroll[]>();
expectTypeOf(events.filter(isTrustedKey)[0].key).toEqualTypeOf<string>();
expectTypeOf(events.filter(isTrustedKey)[0].isTrusted).toEqualTypeOf<true>();
for (const event of events) if (isKey(event)) expectTypeOf(event).toEqualTypeOf<Key>();

const hasKey = m.where('key', m.isNonNullish);
declare const maybeKeyed: { key: string | null }[];
expectTypeOf(maybeKeyed.filter(hasKey)[0].key).toEqualTypeOf<string>();
expectTypeOf(
  m.pipe(events, m.filterMap(m.caseOf(isKey, event => event.key)), m.toArray()),
).toEqualTypeOf<string[]>();

// A member that passes only at times is not ruled out where the test fails.
expectTypeOf(m.pipe(events, m.reject(isTrustedKey), m.toArray())).toEqualTypeOf<Event[]>();
declare const loose: { kind: string }[];
expectTypeOf(m.pipe(loose, m.reject(isKey), m.toArray())).toEqualTypeOf<{ kind: string }[]>();
expectTypeOf(m.pipe(loose, m.reject(isNoKey), m.toArray())).toEqualTypeOf<{ kind: string }[]>();
expectTypeOf(m.pipe(loose, m.filter(isNoKey), m.toArray())).toEqualTypeOf<{ kind: string }[]>();

// Nor does a value that is only known as a union narrow, or a plain predicate beside a guard.
const isSome = m.where('kind', kinds[0]);
const isKeyOrTrusted = m.or(isKey, (event: Event) => event.isTrusted);
expectTypeOf(m.pipe(events, m.reject(isSome), m.toArray())).toEqualTypeOf<Event[]>();
expectTypeOf(m.pipe(events, m.filter(isKeyOrTrusted), m.toArray())).toEqualTypeOf<Event[]>();
expectTypeOf(
  m.pipe(events, m.filter(m.and(isKey, event => event.key === 'a')), m.counting()),
).toEqualTypeOf<number>();
// @ts-expect-error No event has this kind.
events.filter(m.or(isKey, m.where('kind', 'kye')));

expectTypeOf(
  m.pipe(events, m.filterBy('kind', m.isIn(['key', 'click'])), m.toArray()),
).toEqualTypeOf<(Key | Click)[]>();
expectTypeOf(
  m.pipe(events, m.rejectBy('kind', m.isIn(['key', 'click'])), m.toArray()),
).toEqualTypeOf<Scroll[]>();
expectTypeOf(m.pipe(events, m.filterBy('kind', m.isIn(kinds)), m.toArray())).toEqualTypeOf<
  Event[]
>();
expectTypeOf(m.pipe(events, m.rejectBy('kind', m.isIn(kinds)), m.toArray())).toEqualTypeOf<
  Event[]
>();
expectTypeOf(
  m.pipe(events, m.rejectBy('kind', m.isIn([kinds[0], 'key'])), m.toArray()),
).toEqualTypeOf<Event[]>();
expectTypeOf(
  m.pipe(events, m.rejectBy('kind', m.isIn(['key', ...kinds])), m.toArray()),
).toEqualTypeOf<Event[]>();
declare const either: readonly ['key'] | readonly ['click'];
expectTypeOf(m.pipe(events, m.rejectBy('kind', m.isIn(either)), m.toArray())).toEqualTypeOf<
  Event[]
>();

// The extremes take the orders that a sort takes.
type Shop = { id: number; name: string; type: 'Private' | 'Public' };
declare const shops: Shop[];
expectTypeOf(m.pipe(shops, m.minBy(m.comparing('name', new Intl.Collator())))).toEqualTypeOf<
  Option<Shop>
>();
expectTypeOf(m.pipe(shops, m.minBy(m.preferring('type', ['Private'])))).toEqualTypeOf<
  Option<Shop>
>();
expectTypeOf(m.pipe(shops, m.maxBy(m.desc(shop => shop.id)))).toEqualTypeOf<Option<Shop>>();
expectTypeOf(m.pipe(shops, m.maxBy(m.desc('id'), 'name'))).toEqualTypeOf<Option<Shop>>();
expectTypeOf(m.pipe(shops, m.maxAll(m.desc(shop => shop.id)))).toEqualTypeOf<Shop[]>();

// A group is never empty, unless its key was listed.
type Group = [Shop, ...Shop[]];
expectTypeOf(m.pipe(shops, m.groupingBy('type'))).toEqualTypeOf<Map<Shop['type'], Group>>();
expectTypeOf(m.pipe(shops, m.groupingBy(['id']))).toEqualTypeOf<Map<[number], Group>>();
expectTypeOf(
  m.pipe(
    shops,
    m.groupingBy(shop => shop.id),
  ),
).toEqualTypeOf<Map<number, Group>>();
expectTypeOf(m.pipe(shops, m.groupingBy('id', undefined, { keys: [1] }))).toEqualTypeOf<
  Map<number, Shop[]>
>();
expectTypeOf(m.pipe(events, m.groupingBy('kind')).get('key')).toEqualTypeOf<
  [Key, ...Key[]] | undefined
>();
expectTypeOf(m.pipe(shops, m.chunk(2), m.map(RNEA.head), m.toArray())).toEqualTypeOf<Shop[]>();
expectTypeOf(m.pipe(shops, m.windowed(2), m.map(NEA.last), m.toArray())).toEqualTypeOf<Shop[]>();
expectTypeOf(
  m.pipe(
    shops,
    m.groupAdjacent((a, b) => a.id === b.id),
    m.toArray(),
  ),
).toEqualTypeOf<Group[]>();
expectTypeOf(m.pipe(shops, m.groupAdjacentBy('id'), m.toArray())).toEqualTypeOf<
  [number, Group][]
>();
expectTypeOf(m.pipe(shops, m.chunkAsync(2))).toEqualTypeOf<AsyncIterable<Group>>();
expectTypeOf(
  m.pipe(
    shops,
    m.splitWhen(shop => shop.id > 1),
    m.toArray(),
  ),
).toEqualTypeOf<Shop[][]>();

// A column of booleans is no test.
expectTypeOf(m.pipe(events, m.first('isTrusted'))).toEqualTypeOf<Option<boolean>>();
expectTypeOf(m.pipe(events, m.counting('isTrusted'))).toEqualTypeOf<number>();
expectTypeOf(
  m.pipe(
    events,
    m.counting(event => event.isTrusted || null),
  ),
).toEqualTypeOf<number>();
