import * as m from 'millrace';

test('forEach runs onEmpty only for no elements, and goes on whatever its action returns', () => {
  const log = [];
  for (const xs of [[1, 2], []]) {
    m.forEach(
      n => log.push(n),
      () => log.push('empty'),
    )(xs);
  }
  m.forEach(n => log.push(n))([]);
  expect(log).toEqual([1, 2, 'empty']);
});
