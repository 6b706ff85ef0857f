// A collector's module in JavaScript, which imports TypeScript.
import { portable } from 'millrace/parallel';
import sum from './report.ts';

export const total = portable(import.meta.url, () => sum);
