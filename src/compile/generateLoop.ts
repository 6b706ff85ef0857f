import type { Add } from '../kernel/fold.js';
import type { Stage } from '../kernel/stage.js';

type Loop = (source: Iterable<unknown>, state: unknown, isIndexed: boolean) => void;

/**
 * A new function that runs a source through some filters and maps into `add`, or `undefined` where
 * code generation is forbidden.
 *
 * Being new, its call sites see one pipeline only, and V8 inlines them and all that they call. The
 * filters and maps are called from the loop itself because V8 does not inline a closure into
 * another of the same code.
 */
export function generateLoop(head: readonly Stage[], add: Add<unknown>): Loop | undefined {
  const body = [
    ...head.map(({ test }, i) => (test ? `if (!f${i}(value)) continue;` : `value = f${i}(value);`)),
    'if (add(state, value)) break;',
  ].join('\n');
  // The random comment tests V8 from sharing code and type feedback among loops of the same text.
  const code = `'use strict'; /* ${Math.random()} */
    ${head.map((_, i) => `const f${i} = callbacks[${i}];`).join('\n')}
    return function compiled(source, state, isIndexed) {
      if (isIndexed) for (let i = 0; i < source.length; i++) { let value = source[i]; ${body} }
      else for (let value of source) { ${body} }
    };`;
  try {
    return new Function('callbacks', 'add', code)(
      head.map(({ test, convert }) => test ?? convert),
      add,
    );
  } catch {
    // A Content-Security-Policy, a flag or a sandbox said no, each with its own kind of error.
    return undefined;
  }
}
