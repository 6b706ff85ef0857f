import * as m from 'millrace';
import { pulledAndPushed } from '../support/paths.js';
import { never } from '../support/sources.js';

test('gather needs only create and add, and can be done before it starts', () => {
  const recipe = { create: () => ({}), add: (_, n, emit) => emit(-n) };
  expect(pulledAndPushed([1], m.gather(recipe))).toEqual([-1]);
  expect(
    pulledAndPushed(
      m.generate(never),
      m.gather({ ...recipe, isDone: () => true, finish: (_, emit) => emit('end') }),
    ),
  ).toEqual(['end']);
});
