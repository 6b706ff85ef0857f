import { fail, requireGlobal, requireOptions, requireSize } from '../support/checks.js';

/**
 * How to read lines.
 *
 * @public
 */
export interface LineOptions {
  /** A `TextDecoder` label, such as `'windows-1252'`. A byte order mark wins over it. By default, UTF-8. */
  readonly encoding?: string | undefined;
  /** With `'replace'`, an invalid byte becomes U+FFFD. By default it is an `'error'`. */
  readonly invalid?: 'error' | 'replace' | undefined;
  /** The most characters (UTF-16 code units) that a line may have. By default, 16 million. */
  readonly maxLineLength?: number | undefined;
}

/** Checks the options, and gives a copy with the encoding under its standard name. */
export function checkedLineOptions(name: string, options: LineOptions): LineOptions {
  requireOptions(name, options, ['encoding', 'invalid', 'maxLineLength']);
  const { encoding, invalid, maxLineLength } = options;
  if (invalid !== undefined && invalid !== 'error' && invalid !== 'replace') {
    fail(name, "invalid to be 'error' or 'replace'", invalid);
  }
  if (maxLineLength !== undefined && maxLineLength !== Infinity) {
    requireSize(name, maxLineLength, 'a maxLineLength');
  }
  if (encoding === undefined) return { ...options };
  requireGlobal(name, 'TextDecoder');
  try {
    return { ...options, encoding: new TextDecoder(encoding).encoding };
  } catch {
    return fail(name, 'an encoding that TextDecoder knows', encoding, RangeError);
  }
}
