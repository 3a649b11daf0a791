import { claimFolder } from './database-folder';
import type { Place } from './database-option';
import { InputError } from './input-error';

/** What PGlite and a `pg` client have in common. */
export interface Connection {
  query: (sql: string, parameters?: unknown[]) => Promise<{ rows: unknown[] }>;
}

type Database = Connection & { close: () => Promise<void> };

const CONNECT_SECONDS = 5;

const NETWORK_FAULTS: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused. Is the server running?',
  ENOTFOUND: 'there is no such host',
  'timeout expired': `it did not answer within ${CONNECT_SECONDS} seconds`,
};

function causeOf(error: unknown): string {
  const { code = '', message = '' } = error as Partial<NodeJS.ErrnoException>;
  return NETWORK_FAULTS[code] ?? NETWORK_FAULTS[message] ?? (message || code || 'it gave no reason');
}

// The drivers are loaded late, so that bad input is refused without waiting for them.
async function openServer(url: string): Promise<Database> {
  const { Client } = await import('pg');
  const client = new Client({ connectionString: url, connectionTimeoutMillis: CONNECT_SECONDS * 1000 });
  // A lost connection also fails the query under way, which reports it.
  client.on('error', () => {});
  try {
    await client.connect();
  } catch (error) {
    void client.end();
    throw new InputError(`Cannot connect to PostgreSQL at ${client.host}:${client.port}: ${causeOf(error)}`);
  }
  return { query: (sql, parameters) => client.query(sql, parameters), close: () => client.end() };
}

async function openEmbedded(folder?: string): Promise<Database> {
  const { PGlite } = await import('@electric-sql/pglite');
  try {
    return await PGlite.create(folder === undefined ? {} : { dataDir: folder });
  } catch (error) {
    throw new InputError(`Cannot start PostgreSQL in ${folder ?? 'memory'}: ${causeOf(error)}`);
  }
}

/** Runs `work` in one transaction: if it throws, nothing is kept. */
export async function inTransaction<T>(connection: Connection, work: () => Promise<T>): Promise<T> {
  let result: T;
  try {
    await connection.query('begin');
    result = await work();
  } catch (error) {
    // On a broken connection the server rolls back by itself.
    await connection.query('rollback').catch(() => {});
    throw new InputError(`The order was not saved: ${causeOf(error)}`);
  }
  await connection.query('commit').catch((error: unknown) => {
    throw new InputError(
      `The database did not confirm the order, so look before you retry: ${causeOf(error)}`,
    );
  });
  return result;
}

/** Opens the database at `place`, or one in memory, for as long as `work` takes. */
export async function withDatabase<T>(
  place: Place | undefined,
  warn: (message: string) => void,
  work: (connection: Connection) => Promise<T>,
): Promise<T> {
  const folder = place && 'folder' in place ? place.folder : undefined;
  const claim = folder === undefined ? undefined : await claimFolder(folder, warn);
  try {
    const database = await (place && 'url' in place ? openServer(place.url) : openEmbedded(folder));
    try {
      claim?.ready();
      return await work(database);
    } finally {
      // An order that is committed still gets its receipt.
      await database
        .close()
        .catch((error: unknown) => warn(`Closing the database failed: ${causeOf(error)}`));
    }
  } finally {
    claim?.release();
  }
}
