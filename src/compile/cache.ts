import type { Outline } from './outline.js';
import { templateOf, type Template } from './template.js';

/** What is known of the pipelines with one list of keys. It is also a node of the trie of those. */
export interface Site {
  next: Map<unknown, Site> | undefined;
  /** How many elements they have been given. */
  seen: number;
  template: Template | undefined;
}

/** A busy program needs some thirty nodes and one template for each pipeline that it has. */
const MAX_NODES = 50_000;
const MAX_TEMPLATES = 1000;

const emptySite = (): Site => ({ next: undefined, seen: 0, template: undefined });

/**
 * The templates that have been generated. It holds text, numbers and the names of columns, and no data. When it
 * is full it starts afresh, and the pipelines that are still in use soon earn theirs again.
 */
export class Cache {
  private root = emptySite();
  private nodes = 0;
  private templates = 0;
  /** Code generation has been refused, and is not tried again. */
  isForbidden = false;

  siteOf(keys: readonly unknown[]): Site {
    if (this.nodes > MAX_NODES || this.templates > MAX_TEMPLATES) {
      [this.root, this.nodes, this.templates] = [emptySite(), 0, 0];
    }
    let site = this.root;
    for (const key of keys) {
      let next = site.next?.get(key);
      if (!next) {
        (site.next ??= new Map()).set(key, (next = emptySite()));
        this.nodes++;
      }
      site = next;
    }
    return site;
  }

  generateFor(site: Site, outline: Outline): void {
    site.template = templateOf(outline);
    this.isForbidden = !site.template;
    this.templates++;
  }
}
