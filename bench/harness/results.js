/**
 * The mean of the middle half. Unlike a median, it does not jump when times fall in two clusters.
 */
export function typical(times) {
  const cut = times.length >> 2;
  const middle = times.toSorted((a, b) => a - b).slice(cut, times.length - cut);
  return middle.reduce((sum, time) => sum + time) / middle.length;
}

/** The answers and the times of some contenders on some workloads. */
export class Results {
  answers = new Map();
  /** The most memory that each contender's process has had, in MB. */
  peaks = {};
  #samples = {};

  agree(workload, contender, answer) {
    if ((this.answers.get(workload) ?? answer) !== answer) {
      throw new Error(`${contender} gives another answer than the others on ${workload}`);
    }
    this.answers.set(workload, answer);
  }

  record(workload, contender, time) {
    ((this.#samples[workload] ??= {})[contender] ??= []).push(time);
  }

  /** `{ [workload]: { [contender]: typical time } }` */
  get times() {
    return mapRecord(this.#samples, row => mapRecord(row, typical));
  }
}

const mapRecord = (record, f) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, f(value)]));
