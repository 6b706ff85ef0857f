// Results that show a type of the library's, which a declaration file must be able to name.
import * as m from 'millrace';
import { flights, pets } from './fixtures.js';

export const byKind = m.pipe(pets, m.groupingBy('kind'));
export const named = m.pipe(['a', ''], m.find(m.isTruthy));
export const explained = m.explain(flights, m.counting());
export const plain = m.toPlain();
export const mean = m.averaging();
export const before = m.lag((n: number) => n);
export const plainOf = <A>(result: A) => m.pipe(result, m.toPlain());
export const truthyOf = <A>(values: A[]) => m.pipe(values, m.partitioningBy(m.isTruthy));
export const entriesOf = <T extends object>(record: T) => m.fromRecord(record);
export const report = m.pipe(
  flights,
  m.aggregateBy('origin', { delays: m.summarizing('delay'), pets: () => byKind }),
  m.leftJoin(pets, 'origin', 'name', 'kind'),
  m.perKey('kind', m.attach({ place: m.rank('origin') })),
);
