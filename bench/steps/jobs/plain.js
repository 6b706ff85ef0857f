// What the plain versions share.

export const some = value => ({ _tag: 'Some', value });
export const none = { _tag: 'None' };
export const optionOf = value => (value === undefined ? none : some(value));

export function sum(rows, numberOf) {
  let total = 0;
  for (const row of rows) total += numberOf(row);
  return total;
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy(rows, keyOf) {
  const groups = new Map();
  for (const row of rows) {
    const key = keyOf(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}

export const mapValues = (map, f) => new Map(Array.from(map, ([key, value]) => [key, f(value)]));

export function quantileOf(sorted, share) {
  const at = (sorted.length - 1) * share;
  const below = sorted[Math.floor(at)];
  return below + (sorted[Math.ceil(at)] - below) * (at % 1);
}
