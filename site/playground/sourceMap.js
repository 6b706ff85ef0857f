const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** For each line of the output, the line of the source that it starts with, from 1. */
export function sourceLinesIn(mappings) {
  let line = 1;
  return mappings.split(';').map(segments => {
    // The third number of a segment is its distance in lines from the segment before.
    const lines = segments
      .split(',')
      .filter(Boolean)
      .map(segment => (line += numbersIn(segment)[2] ?? 0));
    return lines[0];
  });
}

/** A digit has five bits of a number, and a sixth that says whether more follow. The lowest bit is the sign. */
function numbersIn(segment) {
  const numbers = [];
  let [bits, shift] = [0, 0];
  for (const character of segment) {
    const digit = DIGITS.indexOf(character);
    bits += (digit & 31) << shift;
    shift += 5;
    if (digit & 32) continue;
    numbers.push(bits & 1 ? -(bits >> 1) : bits >> 1);
    [bits, shift] = [0, 0];
  }
  return numbers;
}
