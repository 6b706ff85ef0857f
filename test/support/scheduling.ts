import { settle } from './sources.js';

/** Lets the scheduler release promises in an order of its own, until the job has settled. */
export async function outcomeOf(scheduler, job) {
  let outcome;
  job.then(
    values => (outcome = { values }),
    reason => (outcome = { reason }),
  );
  for (await settle(); !outcome; await settle()) await scheduler.waitNext(1);
  return outcome;
}

export async function drain(scheduler) {
  for (await settle(); scheduler.count(); await settle()) await scheduler.waitNext(1);
}
