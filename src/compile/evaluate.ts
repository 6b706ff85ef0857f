let programs = 0;

/** Runs the body of a function with some named values. It gives `undefined` where code generation is forbidden. */
export function evaluate<R>(body: string, values: Record<string, unknown>): R | undefined {
  // The number keeps V8 from sharing code and type feedback among loops of the same text, as many of
  // those in the benchmark's TPC-H are.
  const code = `'use strict'; /* ${++programs} */ ${body}`;
  try {
    return new Function(...Object.keys(values), code)(...Object.values(values)) as R;
  } catch (error) {
    if (isBan(error)) return undefined;
    throw error;
  }
}

/**
 * A Content-Security-Policy and Node's flag say no with an `EvalError`. A sandbox may have its own kind,
 * but then also refuses code in which nothing can be wrong.
 */
function isBan(error: unknown): boolean {
  const { name } = Object(error) as Error;
  if (name === 'EvalError') return true;
  // A stack overflow says nothing about the next attempt.
  if (name === 'RangeError') return false;
  try {
    new Function('');
    return false;
  } catch {
    return true;
  }
}
