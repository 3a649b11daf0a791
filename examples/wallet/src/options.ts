import { resolve } from 'node:path';
import { Command } from 'commander';
import { InputError, quote } from './input-error';
import type { Field, Setting } from './settings';

export interface Options {
  file: string | undefined;
  tokenLists: string[];
  settings: Setting[];
  sendAll: string | undefined;
  save: string | undefined;
  replace: boolean;
  locale: string | undefined;
}

const SETTINGS: readonly [flag: string, value: string, field: Field, help: string][] = [
  ['--balance', 'CODE=units', 'balances', 'raw chain units, decimal or 0x hex; repeat for each asset'],
  ['--price', 'CODE=price', 'prices', 'what one token costs, as in ETH=2500.10USD; repeat for each'],
  ['--token', 'CODE=decimals', 'tokens', 'a further token on Ethereum; repeat for each'],
  ['--in', 'code', 'currency', "show the worth in this currency (default: the file's, or USD)"],
  ['--gas-price', 'gwei', 'gasPrice', 'such as 12.5; 0x hex is wei, as a node reports it'],
  ['--gas-limit', 'gas', 'gasLimit', 'the gas for one transfer (default: 21000, for ETH)'],
  ['--btc-fee', 'satoshis', 'btcFee', 'the whole fee for sending BTC'],
];

export const EXAMPLE =
  'npm run wallet -- --balance ETH=0xde0b6b3a7640000 --price ETH=2500.10USD --gas-price 12.5 --send-all ETH';

function readLocale(text: string): string {
  try {
    // The shell's spelling, de_DE.UTF-8, is accepted too.
    const [locale] = Intl.NumberFormat.supportedLocalesOf(
      text.replace(/\.utf-?8$/i, '').replaceAll('_', '-'),
    );
    if (locale) return locale;
  } catch {
    // A malformed tag gets the same message as an unknown one.
  }
  throw new InputError(`--locale ${quote(text)} is not a known locale, such as en-US or de-DE`);
}

/** Throws commander's own error, with exit code 0, once it has printed the help. */
export function parseOptions(args: readonly string[], env: NodeJS.ProcessEnv): Options {
  // Without "--", npm keeps the options for itself, and the report would quietly lack them.
  // --save and --token are left out: a user's own npm settings may have those names.
  const kept = [...SETTINGS.map(([flag]) => flag), '--token-list', '--send-all', '--locale'].find(
    (flag) => flag !== '--token' && env[`npm_config_${flag.slice(2).replace('-', '_')}`],
  );
  if (kept) throw new InputError(`npm took ${kept} for itself. Put "--" first: npm run wallet -- ${kept} …`);

  // npm runs scripts at the package's root, and leaves the user's directory in INIT_CWD.
  const path = (file: string) => resolve(env['INIT_CWD'] ?? '', file);
  const command = new Command('npm run wallet --')
    .description("Shows a wallet's balances, fees and worth. It uses no network and sends nothing.")
    .argument('[wallet.json]', 'a wallet to open; options add to it and take precedence');

  const settings: Setting[] = [];
  for (const [flag, value, field, help] of SETTINGS) {
    command.option(`${flag} <${value}>`, help, (text) => {
      if (!value.includes('=')) return settings.push({ field, text, place: flag });
      const sign = text.indexOf('=');
      if (sign < 0) throw new InputError(`${flag} takes ${value}, not ${quote(text)}`);
      return settings.push({ field, code: text.slice(0, sign), text: text.slice(sign + 1), place: flag });
    });
  }
  const tokenLists: string[] = [];
  command
    .option(
      '--token-list <file>',
      'a token list, whose tokens have CHAIN/ADDRESS as their CODE; repeat for each',
      (file) => tokenLists.push(path(file)),
    )
    .option('--send-all <code>', 'work out the transfer that leaves exactly zero')
    .option('--save <file>', 'save the wallet', path)
    .option('--replace', 'let --save replace another wallet', false)
    .option('--locale <tag>', "print amounts as in this locale (default: the system's)", readLocale)
    .addHelpText('after', `\nExample:\n  ${EXAMPLE}`)
    .configureOutput({ outputError: () => {} })
    .exitOverride()
    .parse(args, { from: 'user' });

  const [file] = command.args;
  const { sendAll, save, replace, locale } = command.opts<Options>();
  if (replace && save === undefined) throw new InputError('--replace goes with --save FILE.');
  return {
    file: file === undefined ? undefined : path(file),
    tokenLists,
    settings,
    sendAll,
    save,
    replace,
    locale,
  };
}
