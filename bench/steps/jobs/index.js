// A job is a pair of functions of the data. The first gives the arguments of `pipe`, and the second is the plain JavaScript.
import { collectors } from './collectors.js';
import { operators } from './operators.js';
import { rows } from './rows.js';
import { sources } from './sources.js';

/** These give an iterable, for `toArray` or a loop to read. */
export const LAZY = { ...sources, ...operators, ...rows };
export const JOBS = { ...LAZY, ...collectors };
