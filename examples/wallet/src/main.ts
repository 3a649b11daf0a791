import { fileURLToPath } from 'node:url';
import { CommanderError } from 'commander';
import { findToken } from './assets';
import { at, printable } from './input-error';
import { readJson } from './json-file';
import { EXAMPLE, type Options, parseOptions } from './options';
import { report } from './report';
import { applySettings } from './settings';
import { addTokenList } from './token-list';
import { emptyWallet } from './wallet';
import { openWallet, saveWallet } from './wallet-file';

const SAMPLE = fileURLToPath(new URL('../samples/sample-wallet.json', import.meta.url));

const warn = (message: string) => console.error(printable(message));

function run({ file, tokenLists, settings, sendAll, save, replace, locale }: Options): string {
  // The sample's made-up prices never meet a figure of the user's.
  const sample =
    !file &&
    tokenLists.length === 0 &&
    settings.every(({ field }) => field === 'currency' || field === 'gasLimit');
  const source = sample ? SAMPLE : file;
  const lists = tokenLists.map((path) => readJson(path, warn));
  const wallet = source ? openWallet(source, lists, warn) : emptyWallet();
  if (!source) for (const list of lists) addTokenList(wallet.contracts, list, list.root, warn);
  applySettings(wallet, settings);
  const code = sendAll ?? (sample ? 'ETH' : undefined);
  const send = code === undefined ? undefined : at('--send-all', () => findToken(wallet, code));

  // Made first: a wallet that cannot be shown is not saved.
  const parts = [report(wallet, send, locale)];
  if (save) {
    saveWallet(wallet, save, { opened: file, replace, lists });
    parts.push(`Saved to ${printable(save)}`);
  }
  if (sample) parts.push(`For your own: ${EXAMPLE}`);
  return `${parts.join('\n\n')}\n`;
}

function fail(error: unknown): void {
  const { message } = error as Error;
  const lines =
    error instanceof CommanderError
      ? [...message.replace(/^error: /, '').split('\n'), 'See: npm run wallet -- --help']
      : [message];
  console.error(lines.map(printable).join('\n'));
  process.exitCode = 1;
}

// A reader that stops early, such as `head`, is no fault; a full disk is.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
});

try {
  process.stdout.write(run(parseOptions(process.argv.slice(2), process.env)));
} catch (error) {
  if (!(error instanceof CommanderError && error.exitCode === 0)) fail(error);
}
