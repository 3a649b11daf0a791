// DuckDB, and the way between Arrow and Parquet.
import { readFileSync, writeFileSync } from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';
import { tableFromIPC, tableToIPC } from 'apache-arrow';
import { readParquet, Table, writeParquet } from 'parquet-wasm/node';

/** Runs `use` with a function that gives a query's rows. DuckDB fetches and loads no extension. */
export async function withDuckDb(use) {
  const instance = await DuckDBInstance.create(':memory:', {
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
    threads: '1',
    memory_limit: '100MB',
  });
  const connection = await instance.connect();
  try {
    return await use(async (sql, values) => (await connection.runAndReadAll(sql, values)).getRowObjects());
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

export function saveParquet(file, table) {
  writeFileSync(file, writeParquet(Table.fromIPCStream(tableToIPC(table, 'stream'))));
}

export const loadParquet = (file) => tableFromIPC(readParquet(readFileSync(file)).intoIPCStream());
