import { filtering, gte, summing } from 'millrace';
import { portable } from 'millrace/parallel';

export const total = portable(import.meta.url, (least: number) => filtering(gte(least), summing()));
export default summing();
