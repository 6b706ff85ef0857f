// An off-by-one lies at a single value, on the edge between two verdicts. To shrink a value while its verdict stays
// the same ends at such an edge, and tries the value beyond it. That needs no look inside a predicate, and never
// leaves the arbitrary's domain.
import { Value, type Arbitrary, type Random } from 'fast-check';
import { isDate } from '../keys/kinds.js';
import { isObject } from '../support/plainData.js';
import { withConstant, type Constant } from './constants.js';

/** How many random values of each verdict it starts from, if the budget lasts. */
const STARTS = 100;
/** A long string or array has very many candidates. It looks at no more than this at a time. */
const MAX_CANDIDATES = 300;
/** How many values it tries for each constant, each with other random parts. */
const TRIES = 8;

export interface Search<A> {
  readonly arbitrary: Arbitrary<A>;
  readonly constants: readonly Constant[];
  /** Tries a value, and gives its verdict: which of the predicates hold. It gives none for one that is skipped. */
  readonly verdictOf: (value: Value<A>) => string | undefined;
  readonly random: Random;
  /** The most values to make. */
  readonly budget: number;
}

/** Random values that have been tried, by their verdicts. */
export type Samples<A> = Map<string, Value<A>[]>;

export function searchBoundaries<A>(search: Search<A>, samples: Samples<A>): void {
  const { budget, random, verdictOf } = search;
  const walk = new Walk(search, samples);
  for (const value of withConstants(search, [...samples.values()].flat())) {
    if (walk.spent++ >= budget / 2) break;
    addSample(samples, verdictOf(value), value);
  }
  for (let round = 0; round < STARTS; round++) {
    for (const [verdict, values] of samples) walk.from(pick(random, values), verdict);
  }
}

export function addSample<A>(
  samples: Samples<A>,
  verdict: string | undefined,
  value: Value<A>,
): void {
  if (verdict !== undefined) addUnder(samples, verdict, value);
}

function addUnder<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

const pick = <T>(random: Random, list: readonly T[]): T => list[random.nextInt(0, list.length - 1)];

/** Each constant in some random values. The other places get constants too at times, as a rule may need several. */
function* withConstants<A>(
  { arbitrary, constants, random }: Search<A>,
  bases: Value<A>[],
): Generator<Value<A>> {
  const places = new Map<string, Constant[]>();
  for (const constant of constants) {
    const place = constant.path.map(String).join();
    addUnder(places, place, constant);
  }
  /** What the arbitrary could not have made is never tried. */
  const put = (element: unknown, constant: Constant): unknown => {
    const changed = withConstant(element, constant);
    return arbitrary.canShrinkWithoutContext(changed) ? changed : element;
  };
  for (let round = 0; round < TRIES && bases.length; round++) {
    for (const constant of constants) {
      const others = [...places.values()].filter(() => round > 0 && random.nextInt(0, 3) > 0);
      const base = pick(random, bases).value;
      const element = [...others.map(place => pick(random, place)), constant].reduce(put, base);
      if (element !== base) yield new Value(element as A, undefined);
    }
  }
}

/** Shrinks one part of a value at a time. To shrink the others first could make that part irrelevant. */
class Walk<A> {
  spent = 0;

  constructor(
    private readonly search: Search<A>,
    private readonly samples: Samples<A>,
  ) {}

  /** Goes to each edge that shows among the candidates of a value. */
  from(start: Value<A>, verdict: string): void {
    const parts = new Map<string, { candidate: Value<A>; isKept: boolean }[]>();
    for (const [part, candidate] of this.candidatesOf(start)) {
      const tried = { candidate, isKept: this.keeps(candidate, verdict) };
      addUnder(parts, part, tried);
    }
    for (const [part, all] of parts) {
      // The first candidate is the least value, and could be a jump over a band. An edge lies before one that
      // follows another verdict. With no edge in sight, the second candidate starts a descent by halves.
      const edges = all.filter(({ isKept }, at) => isKept && at > 0 && !all[at - 1].isKept);
      const isWorthALook = all[1]?.isKept && this.search.random.nextInt(0, 3) === 0;
      for (const { candidate } of edges.length ? edges : isWorthALook ? [all[1]] : []) {
        for (let value: Value<A> | undefined = candidate; value;) {
          value = this.shrunk(value, part, verdict);
        }
      }
    }
  }

  /** The first candidate that differs in a part, and has the same verdict. */
  private shrunk(value: Value<A>, part: string, verdict: string): Value<A> | undefined {
    let hasMetPart = false;
    for (const [changed, candidate] of this.candidatesOf(value)) {
      if (changed === part && this.keeps(candidate, verdict)) return candidate;
      if (changed !== part && hasMetPart) break;
      hasMetPart = changed === part;
    }
    return undefined;
  }

  /** A verdict that no random value had gets walks of its own. */
  private keeps(candidate: Value<A>, verdict: string): boolean {
    const other = this.search.verdictOf(candidate);
    if (!this.samples.has(other!)) addSample(this.samples, other, candidate);
    return other === verdict;
  }

  private *candidatesOf({ value, context }: Value<A>): Generator<[part: string, Value<A>]> {
    const { arbitrary, budget } = this.search;
    if (this.spent >= budget) return;
    for (const candidate of arbitrary.shrink(value, context).take(MAX_CANDIDATES)) {
      if (this.spent++ >= budget) return;
      yield [placeOfChange(value, candidate.value) ?? '', candidate];
    }
  }
}

/** The path of the first field in which two values differ. What has no fields to see, as a Date, is one part. */
function placeOfChange(a: unknown, b: unknown, depth: number = 0): string | undefined {
  if (Object.is(a, b)) return undefined;
  if (!isObject(a) || !isObject(b) || a.length !== b.length || depth > 8) return '';
  if (isDate(a)) return Object.is(+a, +b) ? undefined : '';
  for (const name in a) {
    const place = placeOfChange(a[name], b[name], depth + 1);
    if (place !== undefined) return `${name}.${place}`;
  }
  return undefined;
}
