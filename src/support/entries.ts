import type { Table } from './table.js';

export type Entry = [key: unknown, value: unknown];

/** One value for each key, in order of first encounter. */
export interface Entries {
  readonly entryByKey: Table<Entry>;
  readonly inOrder: Entry[];
}

export const isEntries = (state: unknown): state is Entries => 'entryByKey' in (state as object);
