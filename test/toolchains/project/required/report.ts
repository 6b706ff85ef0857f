import { filtering, gte, summing } from 'millrace';
import { portable } from 'millrace/parallel';

enum Level {
  Least = 8,
}

export const total = portable(__filename, () => filtering(gte(Level.Least), summing<number>()));
export default summing();
