import { pipe } from '../../../dist/index.js';
import { answersOf, COLLECTORS } from '../steps.js';

export { rowsIn } from '../steps.js';
export const answers = answersOf(pipe, COLLECTORS);
