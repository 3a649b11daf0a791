import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from './input-error';

export const LOCK_FILE = /^checkout\.(\d+)@(.*)\.lock$/;
const HOST = encodeURIComponent(hostname());
const PATIENCE_MS = 60_000;

/** A process on another machine cannot be asked, so it counts as running. */
function isAbandoned(name: string): boolean {
  const [, pid, host] = LOCK_FILE.exec(name) ?? [];
  if (host !== HOST) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/**
 * Waits until no other run uses `folder`, and returns the function that gives it up. PGlite has no lock of its own,
 * and one that expires with age would be taken from a run that is only busy or suspended.
 */
export async function lockFolder(
  folder: string,
  warn: (message: string) => void,
  patience = PATIENCE_MS,
): Promise<() => void> {
  const mine = `checkout.${process.pid}@${HOST}.lock`;
  const remove = (name: string) => rmSync(join(folder, name), { force: true });
  const deadline = Date.now() + patience;

  for (let tries = 0; ; tries++) {
    // Each run signs before it looks, so of two that arrive together at least one sees the other.
    writeFileSync(join(folder, mine), '');
    const others = readdirSync(folder).filter((name) => name !== mine && LOCK_FILE.test(name));
    const holder = others.find((name) => !isAbandoned(name));
    if (!holder) {
      others.forEach(remove);
      return () => remove(mine);
    }
    remove(mine);
    if (Date.now() >= deadline)
      throw new InputError(`Another run is using ${folder}. If there is none, delete ${holder} from it.`);
    if (tries === 10) warn(`Waiting for another run to finish with ${folder}.`);
    await sleep(50 + Math.random() * 100);
  }
}
