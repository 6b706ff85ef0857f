import { isOption, some } from '../support/option.js';
import { isObject } from '../support/plainData.js';
import { isDate } from './kinds.js';
import { LARGE } from './reader.js';

/**
 * Copies the arrays, Dates, bytes and Options of a key, since a selector may give one of those again with other
 * contents. It shares any other object, and a large one inside the key, and shows those to `onShared`.
 */
export function copyOfContainers(key: unknown, onShared?: (part: object) => void): unknown {
  let room = 0;
  const copyOf = (part: unknown, depth: number): unknown => {
    if (!isObject(part)) return part;
    if (isDate(part)) return new Date(+part);
    if (depth === 1) room = LARGE;
    const isBytes = ArrayBuffer.isView(part) && 'length' in part;
    const size = isBytes || Array.isArray(part) ? (part.length as number) : 1;
    if (depth > 0 && (room -= size) < 0) return part;
    // A Buffer's own `slice` does not copy.
    if (isBytes) return Uint8Array.prototype.slice.call(part);
    if (Array.isArray(part)) return Array.from(part, each => copyOf(each, depth + 1));
    if (isOption(part)) return part._tag === 'Some' ? some(copyOf(part.value, depth + 1)) : part;
    onShared?.(part);
    return part;
  };
  return copyOf(key, 0);
}
