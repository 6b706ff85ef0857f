// The back end of a build. In the one for servers, rollup puts `src/compile/push.ts` in place of this file.
import { run } from './run.js';
import type { Push, Scope } from './scope.js';

export const push: Push = run;

/** For a run that feeds a fold by itself. */
export const scope: Scope | undefined = undefined;
