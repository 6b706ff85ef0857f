/**
 * Sources that need Node's file system.
 *
 * @packageDocumentation
 */

export { readLines } from './readLines.js';
