import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from './timing.js';

const ROUNDS = 7;

/** Runs a script in a process of its own, and parses the JSON that it prints. */
export function inProcess(script, args, flags = []) {
  const command = [...flags, fileURLToPath(script), ...args.map(String)];
  return JSON.parse(
    execFileSync(process.execPath, command, {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    }),
  );
}

/** Times one call of a job that a module exports, in a process of its own. */
export const once = (module, args, flags) =>
  inProcess(new URL('./once.js', import.meta.url), [module, ...args], flags);

/**
 * Calls `measure(contender)`, which gives `{ [workload]: { time, answer } }`, for each contender in
 * turn, round after round. The result is `{ [workload]: { [contender]: median time } }`. Any
 * disagreement about an answer is an error.
 */
export function contest(contenders, measure, rounds = ROUNDS) {
  const times = {};
  const answers = {};
  for (let round = 0; round < rounds; round++) {
    for (const contender of contenders) {
      for (const [workload, { time, answer }] of Object.entries(measure(contender))) {
        if ((answers[workload] ??= answer) !== answer) {
          throw new Error(`${contender} gives another answer than ${contenders[0]} on ${workload}`);
        }
        ((times[workload] ??= {})[contender] ??= []).push(time);
      }
    }
  }
  return mapRecord(times, row => mapRecord(row, median));
}

const mapRecord = (record, f) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, f(value)]));
