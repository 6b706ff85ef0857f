import { answersOf, ONE_KEY } from './d3.js';

export { rowsIn } from './d3.js';

export const answers = answersOf({
  ...ONE_KEY,
  pair: [r => r.shop, r => r.brand],
  six: [r => r.shop, r => r.till],
  median: [r => r.till, r => r.clerk],
  dated: [r => r.shop, r => r.day],
  wide: [r => r.shop, r => r.brand, r => r.product, r => r.till, r => r.clerk, r => r.customer],
});
