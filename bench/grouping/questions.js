/** Each question's label, by the name under which a contender exports it. */
export const QUESTIONS = {
  sum: 'sum by a string (100)',
  means: 'three means by a number (100)',
  daily: 'mean by a Date (1,000)',
  extremes: 'extremes by a string (10,000)',
  top: 'top two by a number (10,000)',
  pair: 'sum by two strings (10,000)',
  six: 'six figures by a string and a number (10,000)',
  median: 'median by two numbers (10,000)',
  dated: 'count and sum by a string and a Date (100,000)',
  wide: 'count and sum by six columns (1,000,000)',
};

/**
 * A hash of some rows, each an array of keys and then figures, whatever their order. A Date counts as
 * its time, and a fraction to four places, rounded off where no figure has its edge.
 */
export function checksum(rows) {
  let [count, total] = [0, 0];
  for (const row of rows) {
    let hash = 0;
    for (const cell of row) {
      const isNumber = typeof cell !== 'string' || /^\d+$/.test(cell);
      const text = isNumber ? `${Math.floor(Number(cell) * 1e4 + Math.LN2)}` : cell;
      for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 16777619);
    }
    count++;
    total = (total + hash) | 0;
  }
  return `${count} rows, ${total}`;
}
