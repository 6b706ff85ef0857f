import { pipe } from '../../../dist/server.js';
import { answersOf, COLLECTORS } from '../steps.js';

export { rowsIn } from '../steps.js';
export const answers = answersOf(pipe, COLLECTORS);
