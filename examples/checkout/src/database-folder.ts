import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LOCK_FILE, lockFolder } from './folder-lock';
import { InputError } from './input-error';

// PG_VERSION alone would not do as the sign: a running server's folder has one too.
const READY = 'checkout.ready';
const UNFINISHED = 'checkout.unfinished';
const POSTGRES_FILE = /^(PG_VERSION|base|global|pg_.+|postgresql\..+|postmaster\..+)$/;

const FAULTS: Record<string, string> = {
  EEXIST: 'it is a file, not a folder',
  ENOTDIR: 'part of that path is a file, not a folder',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
};

const refusal = (folder: string, cause: string) =>
  new InputError(`Cannot keep the database in ${folder}: ${cause}.`);

function checkContents(folder: string): void {
  const names = readdirSync(folder).filter((name) => !LOCK_FILE.test(name));
  // Without PG_VERSION, PGlite would start a new database on top of the old orders.
  if (names.includes(READY) && !names.includes('PG_VERSION'))
    throw refusal(folder, 'its database is damaged, as PG_VERSION is missing');
  if (names.length > 0 && !names.includes(READY) && !names.includes(UNFINISHED))
    throw refusal(folder, 'it is not empty, and is no database of this program. Name a new or empty folder');
}

/** Makes `folder` this run's own until `release`. Call `ready` once PostgreSQL has started in it. */
export async function claimFolder(
  folder: string,
  warn: (message: string) => void,
): Promise<{ ready: () => void; release: () => void }> {
  let release = () => {};
  try {
    mkdirSync(folder, { recursive: true });
    checkContents(folder);
    release = await lockFolder(folder, warn);
    if (existsSync(join(folder, READY))) return { ready: () => {}, release };

    // A first run that was interrupted leaves half a database, with no order in it yet.
    for (const name of readdirSync(folder))
      if (POSTGRES_FILE.test(name)) rmSync(join(folder, name), { recursive: true });
    writeFileSync(join(folder, UNFINISHED), '');
    return { ready: () => renameSync(join(folder, UNFINISHED), join(folder, READY)), release };
  } catch (error) {
    release();
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw refusal(folder, FAULTS[code] ?? message);
  }
}
