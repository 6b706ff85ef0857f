import { digest, timeOfCall, timePerCall } from './timing.js';

/**
 * The contender's side of a `race`. It warms every job before any is timed, so that shared call
 * sites are as mixed as in a real program. Then it times whichever job it is asked to.
 */
export function serve(jobs) {
  for (let pass = 0; pass < 4; pass++) {
    for (const job of Object.values(jobs)) timePerCall(job, 20);
  }
  process.on('message', name => report(timePerCall(jobs[name], 20)));
  process.send(Object.entries(jobs).map(([name, job]) => [name, digest(job())]));
}

/** As `serve`, for jobs that are long enough to be timed a call at a time, and may be async. */
export async function serveLong(jobs, answerOf) {
  const answers = [];
  for (const job of Object.values(jobs)) await job();
  for (const [name, job] of Object.entries(jobs)) {
    answers.push([name, digest(answerOf(await job()))]);
  }
  process.on('message', async name => report(await timeOfCall(jobs[name])));
  process.send(answers);
}

const report = time => process.send({ time, peak: process.resourceUsage().maxRSS / 1024 });
