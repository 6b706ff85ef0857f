import { isObject, isRecord, MAX_DEPTH } from '../support/plainData.js';

type Data = Record<PropertyKey, unknown>;

/**
 * Runs a user's merge on copies of both states, so that it can change or keep any part of either. A
 * rolling window needs that, as it merges each state more than once.
 *
 * An object that the merge leaves as it was may be an element, whose identity counts. So the result has
 * the original in its place, unless `blank`, a new state, shows that it belongs to the state itself.
 */
export function mergeDrafts<S extends object>(
  merge: (left: S, right: S) => S,
  left: S,
  right: S,
  blank: S,
): S {
  if (!holdsObjects(left) && !holdsObjects(right)) return merge(left, { ...right });
  const drafts = new Drafts();
  const merged = merge(drafts.of(left, MAX_DEPTH) as S, drafts.of(right, MAX_DEPTH) as S);
  return drafts.settled(merged, blank, MAX_DEPTH) as S;
}

function holdsObjects(state: object): boolean {
  for (const key in state) if (isObject((state as Data)[key])) return true;
  return false;
}

class Drafts {
  private readonly drafts = new Map<unknown, object>();
  private readonly originals = new Map<unknown, object>();

  /** A copy of plain data, down to some depth. */
  of(value: unknown, depth: number): unknown {
    if (!isObject(value) || depth === 0) return value;
    const draft = this.drafts.get(value) ?? shallowCopyOf(value);
    if (!draft || this.drafts.has(value)) return draft ?? value;
    this.drafts.set(value, draft);
    this.originals.set(draft, value);
    for (const key of Object.keys(draft)) (draft as Data)[key] = this.of(value[key], depth - 1);
    return draft;
  }

  /** A value, with the original for each draft in it that is unchanged. */
  settled(value: unknown, blank: unknown, depth: number): unknown {
    if (!isObject(value) || depth < 0) return value;
    const original = this.originals.get(value);
    if (original || isRecord(value) || Array.isArray(value)) {
      for (const key of Object.keys(value)) {
        const field = this.settled(value[key], (blank as Data | undefined)?.[key], depth - 1);
        if (!Object.is(field, value[key])) value[key] = field;
      }
    }
    return original && !isObject(blank) && haveSameFields(value, original) ? original : value;
  }
}

function shallowCopyOf(value: object): object | undefined {
  if (Array.isArray(value)) return value.slice();
  if (isRecord(value)) return { ...value };
  if (value instanceof Map) return new Map(value);
  if (value instanceof Set) return new Set(value);
  return value instanceof Date ? new Date(value) : undefined;
}

function haveSameFields(draft: object, original: object): boolean {
  const [ours, theirs] = [draft, original].map(value =>
    value instanceof Map || value instanceof Set
      ? [...value.keys(), ...value.values()]
      : value instanceof Date
        ? [value.getTime()]
        : Object.entries(value).flat(),
  );
  return ours.length === theirs.length && ours.every((field, i) => Object.is(field, theirs[i]));
}
