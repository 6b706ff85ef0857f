/**
 * Sources that need Node's file system.
 *
 * @packageDocumentation
 */

export { readLines } from './readLines.js';
export { readLinesAsync } from './readLinesAsync.js';
