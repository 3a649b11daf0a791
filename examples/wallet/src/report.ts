import {
  type Currency,
  format,
  type FormatOptions,
  formatter,
  isZero,
  lessThan,
  money,
  subtract,
  toMinorUnits,
} from 'exactmoney/bigint';
import { format as formatDecimal } from 'exactmoney/decimal';
import { markdownTable } from 'markdown-table';
import stringWidth from 'string-width';
import { contractOf, keyOf } from './assets';
import { TRANSFER_GAS } from './figures';
import { printable } from './input-error';
import { gasFee, sendAll } from './send';
import type { Amount, Wallet } from './wallet';
import { worth } from './worth';

const SHOWN_DECIMALS = 6;
const LONGEST_TICKER = 20;

/** Cut, never rounded up: a balance must not promise more than can be spent. */
const AS_BALANCE = {
  symbolPosition: 'after',
  maximumFractionDigits: 4,
  roundingMode: 'trunc',
  dust: true,
} as const;

/**
 * `format` drops a ticker's control characters. A table needs more: a ticker that could pass for further columns or
 * digits, turn its row right to left, or run on, stands in brackets, cut, with "?" for all but plain ASCII.
 */
function show(amount: Amount, locale: string | undefined, options: FormatOptions = {}): string {
  const ticker = contractOf(amount.currency)?.symbol.normalize().trim();
  if (ticker === undefined) return format(amount, { locale, ...options });
  const plain = ticker.length <= LONGEST_TICKER && /^[\p{sc=Latin}\p{sc=Han}\d$₮._+-]+$/u.test(ticker);
  const symbol =
    plain && /\p{L}/u.test(ticker)
      ? ticker
      : `[${ticker.slice(0, LONGEST_TICKER).replace(/[^\w$.+-]/g, '?')}]`;
  return format(amount, { locale, symbolPosition: 'after', ...options, symbol });
}

function table(rows: string[][]): string[] {
  const [head = '', , ...body] = markdownTable(rows, {
    align: rows[0]?.map((_, column) => (column === 0 ? 'left' : 'right')),
    delimiterStart: false,
    delimiterEnd: false,
    stringLength: stringWidth,
  })
    .replaceAll(' | ', '  ')
    .split('\n');
  return [head, ...body];
}

/** A worth that rounds to zero without being zero is shown as a bound. */
function worthText(wallet: Wallet, amounts: Amount[], locale: string | undefined): string | undefined {
  const { total } = worth(wallet, amounts);
  if (!total) return undefined;
  if (!isZero(total) || isZero(worth(wallet, amounts, 'expand').total ?? total)) return show(total, locale);
  const { currency } = wallet;
  const dust = money({ amount: 1n, currency, scale: currency.exponent + 1 });
  return show(dust, locale, { maximumFractionDigits: currency.exponent, dust: true });
}

/** With a token list. A ticker is no identity, so each row has its chain and its whole address. */
function portfolio(wallet: Wallet, locale: string | undefined): string[] {
  const held = [...wallet.balances.values()];
  if (held.length === 0) return ['No balances. Add one with --balance CHAIN/ADDRESS=UNITS.'];
  const priced: Amount[] = [];
  const rows: string[][] = [];
  const apart: string[][] = [];
  for (const balance of held) {
    const { currency } = balance;
    const row = [keyOf(currency), show(balance, locale, { ...AS_BALANCE, currencyDisplay: 'code' })];
    const price = wallet.prices.get(currency.code);
    const value = worthText(wallet, [balance], locale);
    if (value === undefined) apart.push(row);
    else {
      priced.push(balance);
      rows.push([...row, price ? show(price, locale) : '-', value]);
    }
  }
  const key = keyOf(wallet.currency);
  const head = ['Chain/address', 'Balance'];
  const total = apart.length > 0 ? `Total worth of ${priced.length} of ${held.length} assets` : 'Total worth';
  return [
    ...(rows.length > 0
      ? [
          ...table([[...head, 'Price', `Worth in ${key}`], ...rows]),
          '',
          `${total}, rounded once: ${worthText(wallet, priced, locale)}`,
        ]
      : ['No total. See --price.']),
    ...(apart.length > 0 ? ['', `No price in ${key}, so not counted:`, ...table([head, ...apart])] : []),
  ];
}

function balances(wallet: Wallet, locale: string | undefined): string[] {
  const held = [...wallet.balances.values()];
  if (held.length === 0) return ['No balances. Add one with --balance ETH=WEI.'];
  const short = formatter({
    locale,
    style: 'decimal',
    maximumFractionDigits: SHOWN_DECIMALS,
    roundingMode: 'trunc',
    dust: true,
  });
  const rows = held.map((balance) => {
    const { code } = balance.currency;
    const price = wallet.prices.get(code);
    return [
      code,
      toMinorUnits(balance).toString(),
      short(balance),
      price ? format(price, { locale }) : '-',
      worthText(wallet, [balance], locale) ?? '-',
    ];
  });
  const { code } = wallet.currency;
  const total = worthText(wallet, held, locale);
  return [
    ...table([['Asset', 'Raw units', 'Balance', 'Price', `Worth in ${code}`], ...rows]),
    '',
    total
      ? `Total worth, rounded once: ${total}`
      : `No total: no price leads from ${worth(wallet, held).unpriced.join(', ')} to ${code}. See --price.`,
  ];
}

function gas(wallet: Wallet, locale: string | undefined): string[] {
  const fee = gasFee(wallet);
  if (!fee || !wallet.gasPrice) return [];
  const limit = formatDecimal(wallet.gasLimit ?? TRANSFER_GAS, { locale });
  const gwei = formatDecimal({ amount: toMinorUnits(wallet.gasPrice), scale: 9 }, { locale });
  const value = wallet.currency.code === fee.currency.code ? undefined : worthText(wallet, [fee], locale);
  return [`Gas fee: ${limit} gas at ${gwei} gwei = ${show(fee, locale)}${value ? ` (${value})` : ''}`];
}

function transfer(wallet: Wallet, currency: Currency, locale: string | undefined): string[] {
  const text = (amount: Amount) => show(amount, locale);
  const plan = sendAll(wallet, currency);
  const cannot = `Cannot send all ${keyOf(currency)}`;
  if (plan.outcome === 'empty') return [`${cannot}: the wallet holds none.`];
  if (plan.outcome === 'short') {
    const { fee, funds } = plan;
    return [
      lessThan(funds, fee)
        ? `${cannot}: the fee of ${text(fee)} exceeds the balance of ${text(funds)} by ${text(subtract(fee, funds))}.`
        : `${cannot}: the fee of ${text(fee)} takes the whole balance.`,
    ];
  }
  const row = (label: string, amount: Amount) => [label, toMinorUnits(amount).toString(), text(amount)];
  return table([
    [`Send all ${keyOf(currency)}`, 'Raw units', 'Amount'],
    row('Sent', plan.sent),
    row('Fee', plan.fee),
    ...plan.left.map((left) => row('Left', left)),
  ]);
}

export function report(wallet: Wallet, send: Currency | undefined, locale: string | undefined): string {
  return [
    wallet.note ? [printable(wallet.note)] : [],
    wallet.contracts.size > 0 ? portfolio(wallet, locale) : balances(wallet, locale),
    gas(wallet, locale),
    send ? transfer(wallet, send, locale) : [],
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
