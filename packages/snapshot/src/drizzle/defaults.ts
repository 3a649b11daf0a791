// drizzle-kit prints a column's default without calling `toDriver`, so a default is handed over as SQL.
import { is, SQL, sql } from 'drizzle-orm';

/** Text that means the same between quotes in every dialect and SQL mode, and to a migration runner. */
const PLAIN = /^[\w{}[\]":,.-]*$/;

/** The UTF-8 bytes of `text`. A currency's code may be any text, and hexadecimal needs no escaping. */
const hex = (text: string): string =>
  encodeURIComponent(text).replace(
    /%(..)|./g,
    (character, byte?: string) => byte ?? character.charCodeAt(0).toString(16),
  );

/** drizzle-kit 1.0 drops a final `::jsonb`, which only a quoted literal can do without. */
export const pgJson = (text: string): string =>
  PLAIN.test(text)
    ? `'${text}'::jsonb`
    : `cast(convert_from(decode('${hex(text)}', 'hex'), 'UTF8') as jsonb)`;

/** MySQL takes a default for JSON only as an expression, in brackets. */
export const mysqlJson = (text: string): string =>
  PLAIN.test(text) ? `('${text}')` : `(convert(x'${hex(text)}' using utf8mb4))`;

export const sqliteText = (text: string): string =>
  PLAIN.test(text) ? `'${text}'` : `(cast(x'${hex(text)}' as text))`;

/** Extends a PostgreSQL literal to the arrays that a column takes after `.array()`. */
export function orArray(type: string, literal: (value: unknown) => string): (value: unknown) => string {
  const write = (value: unknown): string => {
    if (Array.isArray(value)) return `ARRAY[${value.map(write).join(', ')}]::${type}[]`;
    return value === null ? 'NULL' : literal(value);
  };
  return write;
}

interface Builder {
  default: (value: unknown) => unknown;
  array?: (...args: unknown[]) => object;
}

/** Makes `.default()` check its money at once, and keep it as `literal` writes it. */
export function withDefaults<B extends object>(column: B, literal: (value: unknown) => string): B {
  const builder = column as Builder;
  const { default: setDefault, array } = Object.getPrototypeOf(column) as Builder;
  builder.default = (value) =>
    setDefault.call(column, value == null || is(value, SQL) ? value : sql.raw(literal(value)));
  // Drizzle 0.45 makes a new builder for an array.
  if (array) builder.array = (...args) => withDefaults(array.apply(column, args), literal);
  return column;
}
