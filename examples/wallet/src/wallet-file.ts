import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { at, InputError } from './input-error';
import type { Wallet } from './wallet';
import { walletFromJson, walletToJson } from './wallet-json';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  ERR_ENCODING_INVALID_ENCODED_DATA: 'it is damaged, or neither UTF-8 nor UTF-16',
};

function onDisk<T>(failure: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`${failure}: ${FILE_FAULTS[code] ?? message}.`);
  }
}

/** Notepad and PowerShell write byte-order marks and UTF-16. JSON starts with ASCII, so a zero shows it too. */
function decode(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 2);
  const encoding = /^(fffe|..00)/.test(start) ? 'utf-16le' : /^(feff|00)/.test(start) ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\ufeff+/, '');
}

export function openWallet(path: string): Wallet {
  const json = onDisk(`Cannot read ${path}`, () => decode(fs.readFileSync(path)));
  return walletFromJson(json, basename(path));
}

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
  { opened, replace }: { opened: string | undefined; replace: boolean },
): void {
  const failure = `Cannot save to ${path}`;
  const json = walletToJson(wallet);
  at(failure, () => walletFromJson(json, 'the new file'));
  if (!onDisk(failure, () => fs.lstatSync(path, { throwIfNoEntry: false })))
    return onDisk(failure, () => writeAtomically(path, json, 0o600));

  at('Not saved, and the file is left as it was', () => openWallet(path));
  onDisk(failure, () => {
    // Renaming over a link would cut it, and renaming ignores a file's own permissions.
    const real = fs.realpathSync(path);
    fs.accessSync(real, fs.constants.W_OK);
    if (!replace && (opened === undefined || fs.realpathSync(opened) !== real))
      throw new InputError('it holds a wallet already. Open it to update it, or add --replace');
    writeAtomically(real, json, fs.statSync(real).mode & 0o777);
  });
}
