// Code is kept in the URL's fragment, which a browser sends to no server.

const PREFIX = '#code=';

export function hashOf(code) {
  const bytes = Array.from(new TextEncoder().encode(code), byte => String.fromCharCode(byte));
  return (
    PREFIX + btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  );
}

/** The code in a fragment, if it has any. It throws for one that is damaged. */
export function codeIn(hash) {
  if (!hash.startsWith(PREFIX)) return undefined;
  const bytes = atob(hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
  return new TextDecoder('utf-8', { fatal: true }).decode(
    Uint8Array.from(bytes, byte => byte.charCodeAt(0)),
  );
}
