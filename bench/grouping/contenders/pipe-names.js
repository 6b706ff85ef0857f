import { pipe } from '../../../dist/server.js';
import { answersOf, BY_NAME } from '../steps.js';

export { rowsIn } from '../steps.js';
export const answers = answersOf(pipe, BY_NAME);
