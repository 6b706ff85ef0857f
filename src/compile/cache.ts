import type { Plan } from './plan.js';
import { templateOf, type Template } from './template.js';

/** What is known of the pipelines with one list of keys. It is also a node of the trie of those. */
export interface CacheEntry {
  next: Map<unknown, CacheEntry> | undefined;
  /** How many elements they have been given. */
  seen: number;
  template: Template | undefined;
}

/** A busy program needs some thirty nodes and one template for each pipeline that it has. */
const MAX_NODES = 50_000;
const MAX_TEMPLATES = 1000;

const emptyEntry = (): CacheEntry => ({ next: undefined, seen: 0, template: undefined });

/**
 * The templates that have been generated. It holds text, numbers and the names of columns, and no data. When it
 * is full it starts afresh, and the pipelines that are still in use soon earn theirs again.
 */
export class Cache {
  private root = emptyEntry();
  private nodes = 0;
  private templates = 0;
  /** Code generation has been refused, and is not tried again. */
  isForbidden = false;

  entryOf(keys: readonly unknown[]): CacheEntry {
    if (this.nodes > MAX_NODES || this.templates > MAX_TEMPLATES) {
      [this.root, this.nodes, this.templates] = [emptyEntry(), 0, 0];
    }
    let entry = this.root;
    for (const key of keys) {
      let next = entry.next?.get(key);
      if (!next) {
        (entry.next ??= new Map()).set(key, (next = emptyEntry()));
        this.nodes++;
      }
      entry = next;
    }
    return entry;
  }

  generateFor(entry: CacheEntry, plan: Plan): void {
    entry.template = templateOf(plan);
    this.isForbidden = !entry.template;
    this.templates++;
  }
}
