export function sum(xs) {
  let total = 0;
  for (let i = 0; i < xs.length; i++) if (xs[i].delay > 0) total += xs[i].distance;
  return total;
}

export function five(xs) {
  const result = [];
  for (let i = 0; i < xs.length; i++) {
    const { distance, delay } = xs[i];
    if (distance > 300 && delay !== 0 && delay * 60 < 7200) result.push(delay * 60);
  }
  return result;
}

export function count(xs) {
  const counts = new Map();
  for (let i = 0; i < xs.length; i++) {
    const { origin, destination } = xs[i];
    counts.set(origin, (counts.get(origin) ?? 0) + 1);
    counts.set(destination, (counts.get(destination) ?? 0) + 1);
  }
  return counts;
}

export function early(xs) {
  const result = [];
  for (let i = 0; i < xs.length && result.length < 100; i++) {
    if (xs[i].delay > 180) result.push(xs[i].origin);
  }
  return result;
}

export function distinct(xs) {
  const seen = new Set();
  const result = [];
  for (let i = 0; i < xs.length; i++) {
    if (seen.has(xs[i].date)) continue;
    seen.add(xs[i].date);
    result.push(xs[i]);
  }
  return result;
}

export function keepWorst(count, worst, flight) {
  let at = worst.length;
  while (at > 0 && worst[at - 1].delay < flight.delay) at--;
  if (at === count) return;
  worst.splice(at, 0, flight);
  if (worst.length > count) worst.pop();
}

export function top(xs) {
  const groups = new Map();
  for (let i = 0; i < xs.length; i++) {
    let worst = groups.get(xs[i].origin);
    if (!worst) groups.set(xs[i].origin, (worst = []));
    keepWorst(3, worst, xs[i]);
  }
  return groups;
}

export function aggregate(groups, flight) {
  let group = groups.get(flight.origin);
  if (!group) groups.set(flight.origin, (group = { count: 0, miles: 0, worst: [] }));
  group.count++;
  group.miles += flight.distance;
  keepWorst(3, group.worst, flight);
}

export function aggregates(xs) {
  const groups = new Map();
  for (let i = 0; i < xs.length; i++) aggregate(groups, xs[i]);
  return groups;
}

export function generator(xs) {
  let total = 0;
  for (const f of xs) if (f.delay > 0) total += f.distance;
  return total;
}

export const loop = sum;

export function ten(xs) {
  const result = [];
  for (let i = 0; i < xs.length; i++) if (xs[i].delay > 0) result.push(xs[i].distance);
  return result;
}
