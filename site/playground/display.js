// Turns a value into a table or a tree of bounded size, which holds nothing but text.

const MAX_ROWS = 5000;
const MAX_NODES = 20_000;
const MAX_DEPTH = 8;
/** A longer string is cut short, and can be opened. */
const MAX_TEXT = 200;
const MAX_OPEN_TEXT = 100_000;
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export function displayOf(value) {
  const table = tableOf(value);
  return table ? { table } : { tree: treeOf(value) };
}

const isRecord = value =>
  Object(value) === value &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value)) &&
  !isOption(value);
const isOption = value => value?._tag === 'Some' || value?._tag === 'None';

/** Records in an array or a Map are rows. */
function tableOf(value) {
  if (!Array.isArray(value) && !(value instanceof Map)) return undefined;
  const entries = entriesOf(value);
  if (!entries.length || !entries.every(([, row]) => isRecord(row))) return undefined;
  const columns = [...new Set(entries.flatMap(([, row]) => Object.keys(row)))];
  return {
    head: ['', ...columns],
    rows: entries.map(([key, row]) => [
      leafOf(key),
      ...columns.map(column => (Object.hasOwn(row, column) ? lineOf(row[column]) : leafOf(''))),
    ]),
    more: sizeOf(value) - entries.length,
  };
}

const leafOf = text => ({ text, children: [] });

/** A value on one line. A long string opens to show the rest. */
function lineOf(value, prefix = '') {
  const isLong = typeof value === 'string' && value.length > MAX_TEXT;
  return {
    text: prefix + textOf(value),
    children: isLong ? [leafOf(value.slice(0, MAX_OPEN_TEXT))] : [],
  };
}

function treeOf(root) {
  let room = MAX_NODES;
  const nodeOf = (value, prefix, depth) => {
    if (typeof value === 'string') return lineOf(value, prefix);
    const text = textOf(value);
    const isLeaf = !text.includes('…') && text.length <= 60;
    const entries = isLeaf || depth === MAX_DEPTH || room <= 0 ? [] : entriesOf(value);
    room -= entries.length;
    const children = entries.map(([key, part]) => nodeOf(part, `${key}: `, depth + 1));
    const more = children.length && sizeOf(value) - children.length;
    if (more) children.push(leafOf(`… and ${more} more`));
    return { text: prefix + text, children };
  };
  return nodeOf(root, '', 0);
}

const isList = value =>
  Array.isArray(value) || value instanceof Set || (ArrayBuffer.isView(value) && 'length' in value);
const sizeOf = value =>
  isList(value) || value instanceof Map ? (value.size ?? value.length) : Object.keys(value).length;

/** The first parts of a value, under keys that are text. */
function entriesOf(value, limit = MAX_ROWS) {
  if (typeof value !== 'object' || value === null || INSPECT in value) return [];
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
  if (typeof value === 'string') {
    return JSON.stringify(value.length > MAX_TEXT ? `${value.slice(0, MAX_TEXT)}…` : value);
  }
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
  if (INSPECT in value) return `${value[INSPECT]()}, not read yet`;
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
