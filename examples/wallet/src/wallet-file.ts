import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { at, InputError } from './input-error';
import { type Json, onDisk, parseJson, readJson, type Warn } from './json-file';
import type { Wallet } from './wallet';
import { walletFromJson, walletToJson } from './wallet-json';

export function openWallet(path: string, lists: readonly Json[], warn: Warn): Wallet {
  return walletFromJson(readJson(path, warn), lists, warn);
}

const quiet: Warn = () => {};

/** A reader, or a crash, finds the old file or the new one, and never a part. */
function writeAtomically(path: string, text: string, mode: number): void {
  const draft = join(dirname(path), `.wallet-${randomUUID()}.tmp`);
  try {
    const descriptor = fs.openSync(draft, 'wx', 0o600);
    try {
      fs.writeFileSync(descriptor, text);
      fs.fchmodSync(descriptor, mode);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Replaces only a sound wallet: the one that was opened, or any with `replace`. */
export function saveWallet(
  wallet: Wallet,
  path: string,
  { opened, replace, lists }: { opened: string | undefined; replace: boolean; lists: readonly Json[] },
): void {
  const failure = `Cannot save to ${path}`;
  const json = walletToJson(wallet);
  at(failure, () => walletFromJson(parseJson(json, 'the new file'), [], quiet));
  if (!onDisk(failure, () => fs.lstatSync(path, { throwIfNoEntry: false })))
    return onDisk(failure, () => writeAtomically(path, json, 0o600));

  at('Not saved, and the file is left as it was', () => openWallet(path, lists, quiet));
  onDisk(failure, () => {
    // Renaming over a link would cut it, and renaming ignores a file's own permissions.
    const real = fs.realpathSync(path);
    fs.accessSync(real, fs.constants.W_OK);
    if (!replace && (opened === undefined || fs.realpathSync(opened) !== real))
      throw new InputError('it holds a wallet already. Open it to update it, or add --replace');
    writeAtomically(real, json, fs.statSync(real).mode & 0o777);
  });
}
