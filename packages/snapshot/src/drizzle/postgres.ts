// Where the two lines of Drizzle differ on PostgreSQL.
import { NULL, type Codec } from './codecs.js';

/** Drizzle 0.45 hands an array's null to the column: as null or, where it parsed the array itself, as `NULL`. */
export function withNullElements<Data>(codec: Codec<Data>): Codec<Data> {
  return {
    ...codec,
    fromDriver: (value) => (value === null || value === 'NULL' ? NULL : codec.fromDriver(value)),
  };
}

/**
 * Drizzle 1.0 encodes an object as each driver needs, and would have some encode text a second time. 0.45
 * hands on what it is given, and its postgres.js takes only text. Only 1.0 asks a column for its `codec`,
 * which it does when the table is defined.
 */
export function asJsonb<Data>(
  codec: Codec<Data>,
): Omit<Codec<Data>, 'toDriver'> & { codec: () => string; toDriver: (a: Data) => unknown } {
  let takesObjects = false;
  return {
    ...codec,
    codec() {
      takesObjects = true;
      return 'jsonb';
    },
    toDriver(a) {
      const text = codec.toDriver(a);
      return takesObjects && text !== null ? JSON.parse(text) : text;
    },
  };
}
