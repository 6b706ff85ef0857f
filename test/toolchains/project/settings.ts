import { mapping, toArray } from 'millrace';
import { portable } from 'millrace/parallel';
import json from './settings.json';

const { MODE, DEV, PROD } = import.meta.env;
export const settings = portable(import.meta.url, () =>
  mapping(() => [json.limit, MODE, DEV, PROD], toArray()),
);
