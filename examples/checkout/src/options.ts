import { resolve } from 'node:path';
import { Command } from 'commander';
import { type Place, readPlace } from './database-option';
import { type Currency, readCurrency, readDate } from './fields';
import type { Mark } from './figures';
import { InputError, quote } from './input-error';
import { readEncoding } from './text-file';

export interface Options {
  order: string | undefined;
  rates: string | undefined;
  date: string | undefined;
  payIn: Currency | undefined;
  split: number | undefined;
  locale: string | undefined;
  decimal: Mark | undefined;
  encoding: string | undefined;
  database: Place | undefined;
}

const MOST_SHARES = 1_000_000;

const HELP = `
The order's columns are item, quantity, unit price (before tax), tax percent and
currency: in any order under a header, or in that order without one.

Example:
  npm start -- order.csv --rates eurofxref.csv --pay-in JPY --split 3`;

function readShares(text: string): number {
  const count = /^\d+$/.test(text) ? Number(text) : 0;
  if (count >= 1 && count <= MOST_SHARES) return count;
  throw new InputError(`--split ${quote(text)} is not a whole number from 1 to ${MOST_SHARES}`);
}

function readDay(text: string): string {
  const date = readDate(text);
  if (date) return date;
  throw new InputError(`--date ${quote(text)} is not a date in the form YYYY-MM-DD`);
}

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

function readMark(text: string): Mark {
  if (/^(point|dot|\.)$/i.test(text)) return 'point';
  if (/^(comma|,)$/i.test(text)) return 'comma';
  throw new InputError(`--decimal ${quote(text)} is neither point nor comma`);
}

/** Throws commander's own error, with exit code 0, once it has printed the help. */
export function parseOptions(args: readonly string[], env: NodeJS.ProcessEnv): Options {
  // Without "--", npm keeps the options for itself, and the receipt would quietly lack them.
  const kept = ['rates', 'date', 'pay-in', 'split', 'locale', 'decimal', 'encoding', 'database'].find(
    (name) => env[`npm_config_${name.replace('-', '_')}`],
  );
  if (kept)
    throw new InputError(`npm took --${kept} for itself. Put "--" first: npm start -- order.csv --${kept} …`);

  // npm runs scripts at the package's root, and leaves the user's directory in INIT_CWD.
  const path = (file: string) => resolve(env['INIT_CWD'] ?? '', file);
  const command = new Command('npm start --')
    .description('Prints the receipt for an order, converts its total and splits it.')
    .argument('[order.csv]', 'the order; without it, a sample')
    .option('--rates <file>', "the European Central Bank's daily or historical CSV", path)
    .option('--date <YYYY-MM-DD>', 'use the rates in force that day (default: the newest)', readDay)
    .option('--pay-in <currency>', 'convert the total to this currency', (code) =>
      readCurrency('--pay-in', code),
    )
    .option('--split <count>', 'split the total into this many shares', readShares)
    .option(
      '--locale <tag>',
      'print amounts as in this locale; also settles a figure such as 1.250',
      readLocale,
    )
    .option('--decimal <point|comma>', "the order's decimal mark (default: what its figures show)", readMark)
    .option(
      '--encoding <name>',
      'the code page of a file that is not Unicode, such as windows-1250',
      readEncoding,
    )
    .option(
      '--database <folder|url>',
      'keep the order in this folder, or at a postgres:// URL (default: in memory)',
      (text) => readPlace(text, path),
    )
    .addHelpText('after', HELP)
    .configureOutput({ outputError: () => {} })
    .exitOverride()
    .parse(args, { from: 'user' });

  const [order] = command.args;
  const options = command.opts<Options>();
  if (options.date && !options.rates)
    throw new InputError('--date chooses a day from a rates file: add --rates FILE.');
  return { ...options, order: order === undefined ? undefined : path(order) };
}
