import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fail } from '../support/checks.js';

/** Names a collector in a way that can cross a thread. */
export interface CollectorAddress {
  readonly url: string;
  readonly name: string;
  /** Serialized. With them, the export is a function from `portable`, and is called. */
  readonly args?: Uint8Array | undefined;
}

/** The partition must run on the calling thread: it has an `obstacle` to cloning, or else it threw. */
export interface Declined {
  readonly obstacle: string | undefined;
}

export function urlOf(name: string, module: URL | string): string {
  if (typeof module === 'string' && isAbsolute(module)) return pathToFileURL(module).href;
  if (!URL.canParse(module as string)) {
    fail(
      name,
      "a module's URL or absolute path, such as new URL('./report.js', import.meta.url)",
      module,
    );
  }
  return String(module);
}
