// Five stages over an async generator: node measure.js <contender>
import { from, toArray as ixToArray } from 'ix/asynciterable';
import * as ix from 'ix/asynciterable/operators';
import * as m from '../../dist/server.js';
import { flights } from '../harness/flights.js';
import { typical } from '../harness/results.js';
import { measureOnce } from '../harness/timing.js';
import * as c from '../peers/callbacks.js';

const records = flights(100_000);
async function* source() {
  for (let i = 0; i < records.length; i++) yield records[i];
}

const stages = ({ filter, map }) => [
  filter(c.isLong),
  map(c.toLeg),
  filter(c.isOffSchedule),
  map(c.secondsOf),
  filter(c.isUnderTwoHours),
];

const generators = {
  filter: test =>
    async function* (values) {
      for await (const value of values) if (test(value)) yield value;
    },
  map: f =>
    async function* (values) {
      for await (const value of values) yield f(value);
    },
};

async function drain(values) {
  const result = [];
  for await (const value of values) result.push(value);
  return result;
}

const contenders = {
  loop: async () => {
    const result = [];
    for await (const { distance, delay } of source()) {
      if (distance > 300 && delay !== 0 && delay * 60 < 7200) result.push(delay * 60);
    }
    return result;
  },
  collectAsync: () => m.pipe(source(), m.collectAsync(...stages(m), m.toArray())),
  through: () => drain(m.pipe(source(), m.through(...stages(m)))),
  ixjs: () => ixToArray(from(source()).pipe(...stages(ix))),
  generators: () => drain(stages(generators).reduce((values, stage) => stage(values), source())),
};

const runs = [];
for (let i = 0; i < 10; i++) runs.push(await measureOnce(contenders[process.argv[2]]));
const warm = runs.slice(3);
console.log(JSON.stringify({ time: typical(warm.map(run => run.time)), answer: warm[0].answer }));
