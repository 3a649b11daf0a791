import { type Currency, format, formatter, isZero, lessThan, money, subtract } from 'exactmoney/bigint';
import { format as formatDecimal } from 'exactmoney/decimal';
import { markdownTable } from 'markdown-table';
import stringWidth from 'string-width';
import { TRANSFER_GAS } from './figures';
import { printable } from './input-error';
import { gasFee, sendAll } from './send';
import type { Amount, Wallet } from './wallet';
import { worth } from './worth';

const SHOWN_DECIMALS = 6;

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
  if (!isZero(total) || isZero(worth(wallet, amounts, 'expand').total ?? total))
    return format(total, { locale });
  const { currency } = wallet;
  const dust = money({ amount: 1n, currency, scale: currency.exponent + 1 });
  return format(dust, { locale, maximumFractionDigits: currency.exponent, dust: true });
}

function balances(wallet: Wallet, locale: string | undefined): string[] {
  const held = [...wallet.balances.values()];
  if (held.length === 0) return ['No balances. Add one with --balance ETH=WEI.'];
  // Cut, never rounded up: a balance must not promise more than can be spent.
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
      balance.amount.toString(),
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
  const gwei = formatDecimal({ amount: wallet.gasPrice.amount, scale: 9 }, { locale });
  const value = wallet.currency.code === fee.currency.code ? undefined : worthText(wallet, [fee], locale);
  return [`Gas fee: ${limit} gas at ${gwei} gwei = ${format(fee, { locale })}${value ? ` (${value})` : ''}`];
}

function transfer(wallet: Wallet, currency: Currency, locale: string | undefined): string[] {
  const show = formatter({ locale });
  const plan = sendAll(wallet, currency);
  const cannot = `Cannot send all ${currency.code}`;
  if (plan.outcome === 'empty') return [`${cannot}: the wallet holds none.`];
  if (plan.outcome === 'short') {
    const { fee, funds } = plan;
    return [
      lessThan(funds, fee)
        ? `${cannot}: the fee of ${show(fee)} exceeds the balance of ${show(funds)} by ${show(subtract(fee, funds))}.`
        : `${cannot}: the fee of ${show(fee)} takes the whole balance.`,
    ];
  }
  const row = (label: string, amount: Amount) => [label, amount.amount.toString(), show(amount)];
  return table([
    [`Send all ${currency.code}`, 'Raw units', 'Amount'],
    row('Sent', plan.sent),
    row('Fee', plan.fee),
    ...plan.left.map((left) => row('Left', left)),
  ]);
}

export function report(wallet: Wallet, send: Currency | undefined, locale: string | undefined): string {
  return [
    wallet.note ? [printable(wallet.note)] : [],
    balances(wallet, locale),
    gas(wallet, locale),
    send ? transfer(wallet, send, locale) : [],
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
