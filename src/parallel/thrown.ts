import { show } from '../support/checks.js';
import { deserialize, serialize } from './cloning.js';
import { factsOf, isError, restore, type ErrorFacts } from './errors.js';
import { survey } from './survey.js';

/**
 * What was thrown, in a form that always crosses a thread. It leaves out the properties that cannot be
 * cloned. A long chain of causes would overflow the stack, and is a flat list here.
 */
export type Thrown = Link[];

type Link = ErrorFacts<Uint8Array> | { readonly value: Uint8Array };

export function pack(thrown: unknown): Thrown {
  const links: Link[] = [];
  const seen = new Set<unknown>();
  for (let value = thrown; !seen.has(value); value = (value as Error).cause) {
    seen.add(value);
    links.push(
      isError(value)
        ? linkOf(value)
        : { value: cloneOf(value) ?? serialize(new Error(show(value))) },
    );
    if (!isError(value) || !('cause' in value)) break;
  }
  return links;
}

function linkOf(error: Error): Link {
  const { type, properties } = factsOf(error);
  return {
    type,
    properties: properties.flatMap(([key, value, isEnumerable]) => {
      const bytes = key === 'cause' ? undefined : cloneOf(value);
      return bytes ? [[key, bytes, isEnumerable] as [string, Uint8Array, boolean]] : [];
    }),
  };
}

function cloneOf(value: unknown): Uint8Array | undefined {
  try {
    return serialize(value, survey(value).errors);
  } catch {
    return undefined;
  }
}

export const unpack = (links: Thrown): unknown =>
  links
    .map(valueOf)
    .reduceRight((cause, error) =>
      Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true }),
    );

const valueOf = (link: Link): unknown =>
  'value' in link
    ? deserialize(link.value)
    : restore(new Error(), {
        type: link.type,
        properties: link.properties.map(([key, bytes, isEnumerable]) => [
          key,
          deserialize(bytes),
          isEnumerable,
        ]),
      });
