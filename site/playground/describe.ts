import { isMoney } from 'exactmoney';

const DEEPEST = 6;

/** A value much as it would be written in code, with money as its amount and currency. */
export function describe(value: unknown, depth = 0): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[function ${value.name}]`;
  if (typeof value !== 'object' || !value) return String(value);
  if (isMoney(value)) return `${value.toString()} ${value.currency.code}`;
  if (value instanceof Error) return `${'code' in value ? String(value.code) : value.name}: ${value.message}`;
  if (value instanceof Date) return value.toString();
  if (depth === DEEPEST) return '…';
  const inner = (each: unknown): string => describe(each, depth + 1);
  if (Symbol.iterator in value) return `[${Array.from(value as Iterable<unknown>, inner).join(', ')}]`;
  const fields = Object.entries(value).map(([name, each]) => `${name}: ${inner(each)}`);
  return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}
