// A link holds its code after the #, which a browser sends to no server.
export const LINK_START = '#code=';

export function hashOf(code: string): string {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte));
  return LINK_START + btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The code of a link, or `undefined` if it cannot be read. */
export function codeOf(hash: string): string | undefined {
  try {
    const bytes = atob(hash.slice(LINK_START.length).replaceAll('-', '+').replaceAll('_', '/'));
    return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(bytes, (c) => c.charCodeAt(0)));
  } catch {
    return undefined;
  }
}
