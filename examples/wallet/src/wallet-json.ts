import { isNegative, money, toDecimal, toMinorUnits } from 'exactmoney/bigint';
import { fromJson } from 'exactmoney/storage';
import type { Node } from 'jsonc-parser';
import { contractOf, findCurrency, keyOf, readCode } from './assets';
import { at, InputError, quote } from './input-error';
import type { Json, Warn } from './json-file';
import { applySettings, type Field, FIELDS, type Setting } from './settings';
import { addTokenList } from './token-list';
import { type Amount, emptyWallet, type Wallet } from './wallet';

const BY_CODE = new Set(['tokens', 'balances', 'prices']);
const KEYS = [...FIELDS, 'tokenList'];

/** Balances are snapshots, which carry their own decimals. The rest is as a person would write it. */
export function walletToJson(wallet: Wallet): string {
  const keys = new Map([...wallet.contracts].map(([key, { code }]) => [code, key]));
  const byCode = <T>(map: Map<string, T>, write: (value: T) => unknown) =>
    Object.fromEntries([...map].map(([code, value]) => [keys.get(code) ?? code, write(value)]));
  const used = new Set([
    wallet.currency.code,
    ...wallet.balances.keys(),
    ...[...wallet.prices].flatMap(([code, price]) => [code, price.currency.code]),
  ]);
  const tokenList = [...wallet.contracts.values()]
    .filter(({ code }) => used.has(code))
    .map((token) => ({ ...contractOf(token), decimals: token.exponent }));
  const saved = {
    note: wallet.note,
    currency: keyOf(wallet.currency),
    tokens: byCode(wallet.tokens, ({ exponent }) => exponent),
    tokenList: tokenList.length > 0 ? tokenList : undefined,
    balances: byCode(wallet.balances, (balance) => balance),
    prices: byCode(wallet.prices, (price) => `${toDecimal(price)} ${keyOf(price.currency)}`),
    gasPrice: wallet.gasPrice && `${toMinorUnits(wallet.gasPrice)} wei`,
    gasLimit: wallet.gasLimit?.toString(),
    btcFee: wallet.btcFee && toMinorUnits(wallet.btcFee).toString(),
  };
  const extras = [...wallet.extras].map(([key, text]) => `,\n  ${JSON.stringify(key)}: ${text}`);
  return `${JSON.stringify(saved, undefined, 2).slice(0, -2)}${extras.join('')}\n}\n`;
}

function checkSnapshot(wallet: Wallet, code: string, balance: Amount): void {
  const { code: expected, exponent } = findCurrency(wallet, code);
  const { currency, scale } = balance;
  if (
    currency.code !== expected ||
    currency.base !== 10 ||
    currency.exponent !== exponent ||
    scale !== exponent
  )
    throw new InputError(`the saved balance is not in ${code} with ${exponent} decimals`);
}

/** "price" and "gas_price" are slips, and to pass over one would leave its figures out. */
function meantKey(key: string): string | undefined {
  const stem = (name: string) => name.toLowerCase().replace(/[^a-z]|s$/g, '');
  return KEYS.find((name) => name !== 'note' && stem(name) === stem(key));
}

/** The file's own tokens are defined before those of `lists`. A number is read from its text, digit for digit. */
export function walletFromJson(json: Json, lists: readonly Json[], warn: Warn): Wallet {
  const { file, root, place, source, entries } = json;

  const snapshots: { code: string; balance: Amount; place: string }[] = [];
  function textOf(node: Node, balanceOf?: string): string {
    if (node.type === 'string') return node.value as string;
    if (node.type === 'number') return source(node);
    if (node.type !== 'object' || balanceOf === undefined)
      throw new InputError(`expected text or a number, not ${quote(source(node))}`);
    const balance = money(fromJson(source(node)));
    if (isNegative(balance)) throw new InputError('a balance cannot be negative');
    snapshots.push({ code: readCode(balanceOf), balance, place: place(node) });
    // Nothing is cut: checkSnapshot refuses a balance of any other scale, and names its decimals.
    return toMinorUnits(balance, { rounding: 'trunc' }).toString();
  }

  function setting(field: Field, node: Node, code?: string): Setting {
    const where = `${place(node)}, ${field}`;
    const text = at(where, () => textOf(node, field === 'balances' ? code : undefined));
    return { field, text, place: where, ...(code !== undefined && { code }) };
  }

  /** `{ "1": { "0x…": 5 } }` is `{ "1/0x…": 5 }`. */
  function byChain([key, node]: [string, Node]): [string, Node][] {
    if (node.type !== 'object') return [[key, node]];
    const inner = entries(node);
    if (inner.some(([name]) => name === 'amount' || name === 'currency')) return [[key, node]];
    if (inner.length === 0 && !/^\d+$/.test(key)) return [[key, node]];
    return inner.map(([address, value]) => [`${key}/${address}`, value]);
  }

  const fields = new Map(entries(root).filter(([, node]) => node.type !== 'null'));
  const wallet = emptyWallet();
  for (const [key, node] of fields) {
    if (KEYS.includes(key)) continue;
    const meant = meantKey(key);
    if (meant)
      throw new InputError(`${place(node)}: ${quote(key)} is none of ${KEYS.join(', ')}. Write "${meant}"`);
    wallet.extras.set(key, source(node));
  }
  if (!fields.has('balances')) throw new InputError(`${file} is not a wallet: it has no "balances"`);
  if (wallet.extras.size > 0) warn(`${file}: not used: ${[...wallet.extras.keys()].map(quote).join(', ')}.`);

  const own = fields.get('tokenList');
  if (own) addTokenList(wallet.contracts, json, own, warn);
  for (const list of lists) addTokenList(wallet.contracts, list, list.root, warn);

  // A feed may price more contracts than the lists define, and has null for a price that it lacks.
  const unlisted: string[] = [];
  function isPriced([code, node]: [string, Node]): boolean {
    if (node.type === 'null') return false;
    const key = at(`${place(node)}, prices`, () => readCode(code));
    if (!key.includes('/') || wallet.contracts.has(key)) return true;
    unlisted.push(key);
    return false;
  }

  const settings = FIELDS.flatMap((field): Setting[] => {
    const node = fields.get(field);
    if (!node) return [];
    if (!BY_CODE.has(field)) return [setting(field, node)];
    return entries(node)
      .flatMap(byChain)
      .filter((entry) => field !== 'prices' || isPriced(entry))
      .map(([code, value]) => setting(field, value, code));
  });
  applySettings(wallet, settings);
  for (const each of snapshots) at(each.place, () => checkSnapshot(wallet, each.code, each.balance));
  if (unlisted.length > 0)
    warn(
      `${file}: prices for contracts in no token list are left out: ${unlisted.length}, such as ${unlisted[0]}.`,
    );
  return wallet;
}
