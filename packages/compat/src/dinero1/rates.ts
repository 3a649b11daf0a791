import { show } from '@exactmoney/core/internal';
import type { ExchangeRatesApiOptions } from './types.js';

declare function fetch(
  url: string,
  init: { headers: Record<string, string> },
): Promise<{ ok: boolean; status: number; statusText: string; json(): Promise<unknown> }>;

async function download(url: string, headers: Record<string, string> = {}): Promise<unknown> {
  const response = await fetch(url, { headers }).catch((cause: unknown) => {
    throw new Error('Network error', { cause });
  });
  // HTTP/2 has no status text.
  if (!response.ok) throw new Error(response.statusText || `Status ${response.status}`);
  return response.json();
}

/** The value at a dotted path. A key may itself hold dots. */
function valueAt(data: unknown, path: string): unknown {
  if (typeof data !== 'object' || !data) return undefined;
  for (const [key, value] of Object.entries(data)) {
    const found =
      key === path ? value : path.startsWith(`${key}.`) ? valueAt(value, path.slice(key.length + 1)) : null;
    if (found != null && typeof found !== 'object') return found;
  }
  return undefined;
}

/** Asks the endpoint for a rate, as it stands in the answer. */
export async function findRate(
  from: string,
  to: string,
  defaults: Partial<ExchangeRatesApiOptions>,
  {
    endpoint = defaults.endpoint,
    propertyPath = defaults.propertyPath || 'rates.{{to}}',
    headers = defaults.headers,
  }: { [Key in keyof ExchangeRatesApiOptions]?: ExchangeRatesApiOptions[Key] | undefined },
): Promise<unknown> {
  const fill = (template: string): string =>
    template.replace(/{{(from|to)}}/g, (_, name) => (name === 'from' ? from : to));
  if (typeof endpoint !== 'string' && typeof endpoint?.then !== 'function')
    throw new TypeError(`The endpoint must be a URL as text, or a promise of rates, not ${show(endpoint)}.`);
  const data = await (typeof endpoint === 'string' ? download(fill(endpoint), headers) : endpoint);
  const rate = valueAt(data, fill(propertyPath));
  if (rate !== undefined) return rate;
  throw new TypeError(`No rate was found for the destination currency "${to}".`, {
    cause: `Nothing is at ${show(fill(propertyPath))}.`,
  });
}
