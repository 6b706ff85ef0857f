import { parse } from 'csv-parse';
import { map, pipe, through } from 'millrace';
import { readLinesAsync } from 'millrace/node';
import { pipeline } from 'node:stream';
import { z } from 'zod';

// Only digits pass, since 1,250 and 1.250 mean different things in different countries.
const wholeNumber = z
  .string()
  .regex(/^[+-]?\d+$/, 'expected a whole number, in digits alone')
  .transform(Number);
const name = z
  .string()
  .min(1, 'expected a name')
  .transform(text => text.normalize('NFKC'));

const Flight = z.object({
  origin: name,
  // The report does not use it, but a row of totals has none, and must not count as a flight.
  destination: name,
  miles: wholeNumber,
  // A cancelled flight has no delay.
  delay: z.preprocess(text => text || null, wholeNumber.nullable()),
});

function columnsOf(header) {
  const names = header.map(cell => cell.toLowerCase());
  for (const needed of Object.keys(Flight.shape)) {
    if (names.filter(each => each === needed).length === 1) continue;
    throw new Error(
      `The header needs one column named "${needed}", and is ${JSON.stringify(header)}. Pass --delimiter for another separator, or --from-line to skip a title.`,
    );
  }
  return names;
}

function flightOf(record, { lines }) {
  const { data, error } = Flight.safeParse(record);
  if (data) return data;
  const [{ path, message }] = error.issues;
  throw new Error(`Line ${lines}, column "${path}": ${message}, got "${record[path]}".`);
}

/** The flights of a CSV file. The reader follows a byte order mark, and refuses bytes that are not in the encoding. */
export function flightsIn(path, { encoding, delimiter, fromLine }) {
  const text = pipe(readLinesAsync(path, { encoding }), through(map(line => `${line}\n`)));
  const parser = parse({
    delimiter,
    from_line: fromLine,
    columns: columnsOf,
    on_record: flightOf,
    trim: true,
    skip_empty_lines: true,
    skip_records_with_empty_values: true,
  });
  // Unlike `.pipe()`, this passes an error on to the reader of the flights, and closes the file.
  return pipeline(text, parser, () => {});
}
