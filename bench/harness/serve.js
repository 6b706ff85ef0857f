import { digest, timePerCall } from './timing.js';

/**
 * The contender's side of a `race`. It warms every job before any is timed, so that shared call
 * sites are as mixed as in a real program. Then it times whichever job it is asked to.
 */
export function serve(jobs) {
  for (let pass = 0; pass < 4; pass++) {
    for (const job of Object.values(jobs)) timePerCall(job, 20);
  }
  process.on('message', name => process.send(timePerCall(jobs[name], 20)));
  process.send(Object.entries(jobs).map(([name, job]) => [name, digest(job())]));
}
