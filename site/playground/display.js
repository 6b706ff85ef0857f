// Turns values into tables and trees of bounded size, which hold nothing but text.

const MAX_ROWS = 5000;
const MAX_DEPTH = 8;
/** A longer string is cut short, and can be opened. */
const MAX_TEXT = 200;
const MAX_OPEN_TEXT = 100_000;
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** How many more cells and branches this run may send. A loop that prints tables would else freeze the page. */
let room = 60_000;

export const displayOf = value => tableOf(value) ?? treeOf(value);

/** The arguments of `console.log`. As in a console, text has no quotes, and short values share a line. */
export function displaysOf(values) {
  const parts = [];
  const isLine = part => part?.children?.length === 0;
  for (const value of values) {
    const part = typeof value === 'string' ? leafOf(cut(value, MAX_OPEN_TEXT)) : displayOf(value);
    if (isLine(part) && isLine(parts.at(-1))) parts.at(-1).text += ` ${part.text}`;
    else parts.push(part);
  }
  return parts;
}

/** Anything can be thrown. */
export const textOfThrown = thrown =>
  thrown instanceof Error ? String(thrown) || 'Error' : `Uncaught ${textOf(thrown)}`;

const cut = (text, length) => (text.length > length ? `${text.slice(0, length)}…` : text);

const isRecord = value =>
  Object(value) === value &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value)) &&
  !isOption(value);
const isOption = value => value?._tag === 'Some' || value?._tag === 'None';

/** Records in an array or a Map are rows. */
function tableOf(value) {
  if (!Array.isArray(value) && !(value instanceof Map)) return undefined;
  const entries = entriesOf(value, Math.min(room, MAX_ROWS));
  if (!entries.length || !entries.every(([, row]) => isRecord(row))) return undefined;
  const head = ['', ...new Set(entries.flatMap(([, row]) => Object.keys(row)))];
  const rows = entries
    .slice(0, Math.ceil(room / head.length))
    .map(([key, row]) => [
      leafOf(key),
      ...head.slice(1).map(name => (Object.hasOwn(row, name) ? treeOf(row[name]) : leafOf(''))),
    ]);
  room -= rows.length * head.length;
  return { head, rows, size: sizeOf(value) };
}

const leafOf = text => ({ text, children: [] });

/** A value on one line. A long string opens to show the rest. */
function lineOf(value, prefix = '') {
  const isLong = typeof value === 'string' && value.length > MAX_TEXT;
  return {
    text: prefix + textOf(value),
    children: isLong ? [leafOf(cut(value, MAX_OPEN_TEXT))] : [],
  };
}

function treeOf(value, prefix = '', depth = 0) {
  if (typeof value === 'string') return lineOf(value, prefix);
  const text = textOf(value);
  const isLeaf = (!text.includes('…') && text.length <= 60) || depth === MAX_DEPTH;
  const entries = isLeaf ? [] : entriesOf(value, Math.min(room, MAX_ROWS));
  room -= entries.length;
  const children = entries.map(([key, part]) => treeOf(part, `${key}: `, depth + 1));
  return { text: prefix + text, children, size: children.length && sizeOf(value) };
}

const isList = value =>
  Array.isArray(value) || value instanceof Set || (ArrayBuffer.isView(value) && 'length' in value);
function sizeOf(value) {
  if (isList(value) || value instanceof Map) return value.size ?? value.length;
  return isOption(value) ? 1 : Object.keys(value).length;
}

/** The first parts of a value, under keys that are text. */
function entriesOf(value, limit) {
  if (limit <= 0 || typeof value !== 'object' || value === null || INSPECT in value) return [];
  if (isOption(value)) return value._tag === 'Some' ? [['value', value.value]] : [];
  const isMap = value instanceof Map;
  if (!isMap && !isList(value)) return Object.entries(value).slice(0, limit);
  const entries = [];
  for (const part of value) {
    if (entries.push(isMap ? [textOf(part[0]), part[1]] : [`${entries.length}`, part]) === limit) {
      break;
    }
  }
  return entries;
}

/** One line, which is cut short with an ellipsis. */
function textOf(value, depth = 0) {
  if (typeof value === 'string') return JSON.stringify(cut(value, MAX_TEXT));
  if (Object.is(value, -0)) return '-0';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return '[Function]';
  if (
    typeof value !== 'object' ||
    value === null ||
    value instanceof Error ||
    value instanceof RegExp
  ) {
    return String(value);
  }
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof Promise) return '[Promise], to be awaited';
  if (INSPECT in value) {
    const end = Symbol.asyncIterator in value ? 'collectAsync(toArray())' : 'toArray()';
    return `${value[INSPECT]()} is lazy. To see its elements, end the pipe with ${end}.`;
  }
  if (depth > 3) return '…';
  if (isOption(value)) {
    return value._tag === 'Some' ? `some(${textOf(value.value, depth + 1)})` : 'none';
  }

  let inside = '';
  let count = 0;
  for (const [key, part] of entriesOf(value, 60)) {
    if (inside.length > 60) break;
    inside += `${count++ ? ', ' : ''}${isList(value) ? '' : `${key}: `}${textOf(part, depth + 1)}`;
  }
  if (count < sizeOf(value)) inside += ', …';
  const name =
    Array.isArray(value) || isRecord(value) ? '' : `${value.constructor?.name ?? 'Object'} `;
  return isList(value) ? `${name}[${inside}]` : `${name}{ ${inside} }`;
}
