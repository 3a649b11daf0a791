import { isNegative, money, toDecimal, toMinorUnits } from 'exactmoney/bigint';
import { fromJson } from 'exactmoney/storage';
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { findCurrency, readCode } from './assets';
import { at, InputError, quote } from './input-error';
import { applySettings, FIELDS, type Setting } from './settings';
import { type Amount, emptyWallet, type Wallet } from './wallet';

const BY_CODE = new Set(['tokens', 'balances', 'prices']);

/** Balances are snapshots, which carry their own decimals. The rest is as a person would write it. */
export function walletToJson(wallet: Wallet): string {
  const byCode = <T>(map: Map<string, T>, write: (value: T) => unknown) =>
    Object.fromEntries([...map].map(([code, value]) => [code, write(value)]));
  const saved = {
    note: wallet.note,
    currency: wallet.currency.code,
    tokens: byCode(wallet.tokens, ({ exponent }) => exponent),
    balances: Object.fromEntries(wallet.balances),
    prices: byCode(wallet.prices, (price) => `${toDecimal(price)} ${price.currency.code}`),
    gasPrice: wallet.gasPrice && `${toMinorUnits(wallet.gasPrice)} wei`,
    gasLimit: wallet.gasLimit?.toString(),
    btcFee: wallet.btcFee && toMinorUnits(wallet.btcFee).toString(),
  };
  return `${JSON.stringify(saved, undefined, 2)}\n`;
}

function checkSnapshot(wallet: Wallet, code: string, balance: Amount): void {
  const { exponent } = findCurrency(wallet, code);
  const { currency, scale } = balance;
  if (currency.code !== code || currency.base !== 10 || currency.exponent !== exponent || scale !== exponent)
    throw new InputError(`the saved balance is not in ${code} with ${exponent} decimals`);
}

/** Reads a tree, since `JSON.parse` would round a long number and drop the first of two equal keys. */
export function walletFromJson(json: string, file: string): Wallet {
  const place = (offset: number) => `${file}, line ${json.slice(0, offset).split(/\r\n?|\n/).length}`;
  const source = ({ offset, length }: Node) => json.slice(offset, offset + length);

  function entries(node: Node): [string, Node][] {
    if (node.type !== 'object')
      throw new InputError(`${place(node.offset)}: expected an object, not ${quote(source(node))}`);
    const found = new Map<string, Node>();
    for (const { children, offset } of node.children ?? []) {
      const [{ value: key }, value] = children as [Node, Node];
      if (found.has(key)) throw new InputError(`${place(offset)}: ${quote(key)} is given twice`);
      found.set(key, value);
    }
    return [...found];
  }

  const snapshots: { code: string; balance: Amount; place: string }[] = [];
  function textOf(node: Node, balanceOf?: string): string {
    if (node.type === 'string') return node.value as string;
    if (node.type === 'number') return source(node);
    if (node.type !== 'object' || balanceOf === undefined)
      throw new InputError(`expected text or a number, not ${quote(source(node))}`);
    const balance = money(fromJson(source(node)));
    if (isNegative(balance)) throw new InputError('a balance cannot be negative');
    snapshots.push({ code: readCode(balanceOf), balance, place: place(node.offset) });
    return balance.amount.toString();
  }

  const errors: ParseError[] = [];
  const root = parseTree(json, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error || !root) {
    const cause = error ? printParseErrorCode(error.error).replace(/\B(?=[A-Z])/g, ' ') : 'no content';
    throw new InputError(`${place(error?.offset ?? 0)}: damaged, or not JSON (${cause.toLowerCase()})`);
  }

  const fields = entries(root);
  const settings = fields.flatMap(([key, node]): Setting[] => {
    const field = FIELDS.find((name) => name === key);
    if (!field) throw new InputError(`${place(node.offset)}: ${quote(key)} is none of ${FIELDS.join(', ')}`);
    const setting = (value: Node, code?: string) => {
      const where = `${place(value.offset)}, ${field}`;
      const text = at(where, () => textOf(value, field === 'balances' ? code : undefined));
      return { field, text, place: where, ...(code !== undefined && { code }) };
    };
    return BY_CODE.has(field) ? entries(node).map(([code, value]) => setting(value, code)) : [setting(node)];
  });
  if (!fields.some(([key]) => key === 'balances'))
    throw new InputError(`${file} is not a wallet: it has no "balances"`);

  const wallet = applySettings(emptyWallet(), settings);
  for (const each of snapshots) at(each.place, () => checkSnapshot(wallet, each.code, each.balance));
  return wallet;
}
