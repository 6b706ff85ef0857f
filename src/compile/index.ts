/**
 * Pipelines at the speed of a hand-written loop. This entry alone generates code.
 *
 * @packageDocumentation
 */

export { compile } from './compile.js';
export { pipe } from './pipe.js';
