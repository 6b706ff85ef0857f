import { fork } from 'node:child_process';
import { once } from 'node:events';
import { inBaseline } from './baseline.js';
import { Results } from './results.js';

/**
 * Times warm workloads. Each contender is a process that calls `serve`, started with the arguments
 * `[contender, ...args]`. They take turns, a sample at a time, so that all meet the same slow and
 * fast spells of the machine. Each round starts new processes, as V8 does not always optimize
 * alike.
 */
export async function race(
  script,
  contenders,
  { args = [], rounds = 5, samples = 9, flags = () => [] } = {},
) {
  const results = new Results();
  for (let round = 0; round < rounds; round++) {
    const runners = [];
    for (const contender of contenders) {
      const [name, commit] = contender.split('@');
      const path = commit ? inBaseline(script) : script;
      const child = fork(path, [name, ...args], { execArgv: flags(name) });
      child.on('exit', (code, signal) => {
        if (!child.killed) throw new Error(`${contender} died: ${code ?? signal}`);
      });
      const answers = new Map((await once(child, 'message'))[0]);
      for (const [workload, answer] of answers) results.agree(workload, contender, answer);
      runners.push({ contender, child, answers });
    }
    // V8 drops optimized code in a process that stands idle, as the first ones have while the rest
    // started. So there is one turn that does not count.
    for (let sample = samples ? -1 : 0; sample < samples; sample++) {
      for (const workload of results.answers.keys()) {
        for (const { contender, child } of runners.filter(({ answers }) => answers.has(workload))) {
          child.send(workload);
          const [{ time, peak }] = await once(child, 'message');
          if (sample >= 0) results.record(workload, contender, time);
          results.peaks[contender] = Math.max(results.peaks[contender] ?? 0, peak);
        }
      }
    }
    for (const { child } of runners) child.kill();
  }
  return results;
}
