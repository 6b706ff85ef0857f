import { fail, requireOptions, requireSize } from '../support/checks.js';

/**
 * How to read lines.
 *
 * @public
 */
export interface LineOptions {
  /**
   * A `TextDecoder` label, such as `'windows-1252'`. A byte order mark wins over it. By default,
   * UTF-8.
   */
  readonly encoding?: string | undefined;
  /** The most characters (UTF-16 code units) that a line may have. By default, 16 million. */
  readonly maxLineLength?: number | undefined;
}

export const DEFAULT_MAX_LINE_LENGTH = 16_000_000;

/** Checks the options, and gives a copy with the encoding under its standard name. */
export function checkedLineOptions(name: string, options: LineOptions): LineOptions {
  requireOptions(name, options, ['encoding', 'maxLineLength']);
  const { encoding, maxLineLength } = options;
  if (maxLineLength !== undefined && maxLineLength !== Infinity) {
    requireSize(name, maxLineLength, 'a maxLineLength');
  }
  try {
    return {
      encoding: encoding === undefined ? undefined : new TextDecoder(encoding).encoding,
      maxLineLength,
    };
  } catch {
    return fail(name, 'an encoding that TextDecoder knows', encoding, RangeError);
  }
}
