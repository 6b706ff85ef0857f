import { fail } from './checks.js';
import { requireSync } from './promises.js';

/** Runs a user's callback, and gives what it handed to its `emit`. */
export function emitted<A>(name: string, callback: (emit: (value: A) => void) => void): A[] {
  const values: A[] = [];
  let isRunning = true;
  const result = callback(value => {
    if (!isRunning) fail(name, 'emit to be called before the callback returns', value);
    values.push(value);
  });
  isRunning = false;
  requireSync(name, 'use flatMapAsync', result);
  return values;
}
