// Code is kept in the URL's fragment, which a browser sends to no server.

const PREFIX = '#code=';

/** The length comes first, so that a link which was cut short cannot pass for a shorter program. */
export function hashOf(code) {
  const bytes = Array.from(new TextEncoder().encode(code), byte => String.fromCharCode(byte));
  const text = btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${PREFIX}${text.length}.${text}`;
}

/** The code in a fragment, if it has any. It throws for one that is damaged. */
export function codeIn(hash) {
  if (!hash.startsWith(PREFIX)) return undefined;
  const [text, length = text.length] = hash.slice(PREFIX.length).split('.').reverse();
  if (text.length !== Number(length)) throw new Error('The link is not whole.');
  const bytes = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return new TextDecoder('utf-8', { fatal: true }).decode(
    Uint8Array.from(bytes, byte => byte.charCodeAt(0)),
  );
}
