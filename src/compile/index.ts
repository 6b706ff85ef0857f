/**
 * Pipelines with a loop of their own. In a browser, this entry alone generates code.
 *
 * @packageDocumentation
 */

export { compile } from './compile.js';
export { pipe } from './pipe.js';
