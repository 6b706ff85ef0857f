import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Results } from './results.js';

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
 * Times work that takes a process from start to end. It calls `measure(contender)`, which gives
 * `{ time, answer }`, for each contender in turn, round after round, and gives each one's time.
 */
export function contest(contenders, measure, rounds = 7) {
  const results = new Results();
  for (let round = 0; round < rounds; round++) {
    for (const contender of contenders) {
      const { time, answer } = measure(contender);
      results.agree('job', contender, answer);
      results.record('job', contender, time);
    }
  }
  return results.times.job;
}
