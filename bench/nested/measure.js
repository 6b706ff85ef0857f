// One contender of the race, with the arguments <contender> <length of the inner input>.
import { filter, flatMap, map, pipe, range, summing, zipWith } from '../../dist/server.js';
import { serve } from '../harness/serve.js';

const [name, size] = process.argv.slice(2);
const length = Number(size);
const numbers = count => Array.from({ length: count }, (_, i) => (i * 7919) % 1000);
const [xs, ys, weights] = [numbers(100_000 / length), numbers(length), numbers(length)];

const pipelines = run => ({
  mapped: () =>
    run(
      xs,
      flatMap(x =>
        run(
          ys,
          map(y => x * y),
        ),
      ),
      summing(),
    ),
  filtered: () =>
    run(
      xs,
      flatMap(x =>
        run(
          ys,
          filter(y => y > x),
          map(y => y - x),
        ),
      ),
      summing(),
    ),
  counted: () =>
    run(
      xs,
      flatMap(x =>
        run(
          range(0, length),
          map(y => x + y),
        ),
      ),
      summing(),
    ),
  zipped: () =>
    run(
      ys,
      zipWith(
        run(
          weights,
          filter(w => w % 4 !== 0),
        ),
        (y, w) => y * w,
      ),
      summing(),
    ),
});

const loops = {
  mapped() {
    let sum = 0;
    for (let i = 0; i < xs.length; i++) for (let j = 0; j < ys.length; j++) sum += xs[i] * ys[j];
    return sum;
  },
  filtered() {
    let sum = 0;
    for (let i = 0; i < xs.length; i++) {
      for (let j = 0; j < ys.length; j++) if (ys[j] > xs[i]) sum += ys[j] - xs[i];
    }
    return sum;
  },
  counted() {
    let sum = 0;
    for (let i = 0; i < xs.length; i++) for (let y = 0; y < length; y++) sum += xs[i] + y;
    return sum;
  },
  zipped() {
    let sum = 0;
    for (let i = 0, j = 0; i < ys.length && j < weights.length; j++) {
      if (weights[j] % 4 !== 0) sum += ys[i++] * weights[j];
    }
    return sum;
  },
};

serve({ loop: loops, pipe: pipelines(pipe) }[name]);
