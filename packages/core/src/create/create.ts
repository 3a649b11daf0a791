import type { Calculator } from '../calculator/calculator.js';
import { fail, invalid } from '../checks/errors.js';
import { checkLength } from '../checks/limits.js';
import { engineFor } from './create-engine.js';
import { engineOf, notMoney, power, type Engine } from '../engine/engine.js';
import { attempt, move } from '../engine/widen.js';
import { parseDecimal } from '../numbers/digits.js';
import { readInteger, readScale, type IntegerInput, type IntegerReader } from '../numbers/integers.js';
import { inexact, roundingFor } from '../rounding/inexact.js';
import { rescale, type RoundingOptions } from '../rounding/rescale.js';
import { readCurrency } from '../currency/currency.js';
import { isMoney, type Currency, type Money, type Snapshot } from '../money/money.js';
import { refuseDinero1 } from './dinero1.js';
import { checkMoneyFields } from './stored-fields.js';

/**
 * Minor units, as `money()` takes them from a database, from JSON or from another calculator. Each
 * integer may be a safe integer, a bigint, a string of digits or a value such as a `Big`. The amount may be
 * hexadecimal text too, as a blockchain node sends it.
 */
export interface MoneyInput<Code extends string = string> {
  readonly amount: IntegerInput;
  readonly currency: {
    readonly code: Code;
    readonly base: IntegerInput | readonly IntegerInput[];
    readonly exponent: IntegerInput;
  };
  /** Kept as given. The default is the currency's exponent. */
  readonly scale?: IntegerInput | undefined;
}

/** The `money` function of one calculator. */
export interface MoneyFactory<T> {
  /** From major units, as plain decimal text. */
  <Code extends string>(text: string, currency: Currency<Code>, options?: RoundingOptions): Money<T, Code>;
  /** From minor units, a snapshot, or money on any calculator. */
  <Code extends string>(input: MoneyInput<Code> | Money<unknown, Code>): Money<T, Code>;
}

/** Makes money of plain decimal text, in a currency that has been read. */
export function fromText<T, Code extends string>(
  engine: Engine<T>,
  text: string,
  currency: Currency<Code>,
  options: RoundingOptions | undefined,
): Money<T, Code> {
  const direct = currency.base === 10 && options === undefined;
  const quick = direct ? engine.calculator.fromDecimal?.(text, currency.exponent) : undefined;
  return quick !== undefined
    ? engine.money(quick, currency, currency.exponent)
    : fromAnyText(engine, text, currency, options);
}

function fromAnyText<T, Code extends string>(
  engine: Engine<T>,
  text: string,
  currency: Currency<Code>,
  options: RoundingOptions | undefined,
): Money<T, Code> {
  const direct = currency.base === 10 && options === undefined;
  const { digits, scale } =
    parseDecimal(text, direct ? currency.exponent : 0) ??
    invalid(
      'An amount',
      text,
      "plain decimal text such as '19.99' (parse() reads what people type)",
      'INVALID_AMOUNT',
    );
  const amount = engine.calculator.fromDigits(digits);
  if (direct) return engine.money(amount, currency, scale);
  const unit = power(engine, 10, scale);
  // Few digits are most likely meant, and many are the noise of float arithmetic.
  const keep = currency.base === 10 && digits.length < 14 ? `{ scale: ${scale} }, or ` : '';
  return (
    rescale(engine, currency, amount, unit, 0, options) ??
    inexact('{text}', { text }, keep + roundingFor(engine, currency, amount, unit, 0))
  );
}

/** An engine, or as much of one as reading fields needs. */
interface Maker<T, Made> {
  readonly calculator: IntegerReader<T>;
  readonly money: (amount: T, currency: Currency, scale: number) => Made;
}

function fromFields<T, Made extends Snapshot<T>>(engine: Maker<T, Made>, input: MoneyInput): Made {
  const { calculator } = engine;
  const code = 'INVALID_SNAPSHOT';
  const currency = readCurrency(input.currency, code, calculator);
  const scale =
    input.scale === undefined ? currency.exponent : readScale(input.scale, 'scale', code, calculator);
  const { amount } = input;
  const isHex = typeof amount === 'string' && amount[1] === 'x' && /^0x[\da-fA-F]+$/.test(amount);
  const integer = readInteger(calculator, isHex ? BigInt(checkLength(amount)) : amount, 'amount', code);
  const read = engine.money(integer, currency, scale);
  checkMoneyFields(input, read);
  return read;
}

/** Reads serialized money. One that has lost its scale has lost its point, so there is no default. */
export function fromSnapshot<T, Made extends Snapshot<T>>(engine: Maker<T, Made>, value: unknown): Made {
  const { amount, currency, scale } = Object(value) as Partial<MoneyInput>;
  if ((amount ?? currency) === undefined) notMoney(value);
  if (scale === undefined) invalid('scale', scale, 'given in a snapshot', 'INVALID_SNAPSHOT');
  return fromFields(engine, value as MoneyInput);
}

/** Whether the object form has nothing after it but what `map` passes: a key, and the collection. */
function standsAlone(input: object, key: unknown, collection: unknown): boolean {
  if (key === undefined) return collection === undefined;
  if (typeof key === 'number') return collection === undefined || Symbol.iterator in Object(collection);
  return typeof key === 'string' && Object(collection)[key] === input;
}

/** `createMoney` for a calculator that is known to be whole. */
export function bindMoney<T>(calculator: Calculator<T>): MoneyFactory<T> {
  const engine = engineFor(calculator);
  function money(input: unknown, currency?: Currency, options?: RoundingOptions): Money<T> {
    return typeof input === 'string'
      ? attempt(engine, fromText, input, readCurrency(currency!), options)
      : fromObject(input, currency, options);
  }
  function fromObject(input: unknown, currency: unknown, options: unknown): Money<T> {
    if (typeof input === 'object' && input && typeof currency !== 'object') {
      if (!standsAlone(input, currency, options)) {
        fail('INVALID_ARGUMENT', 'money({input}) takes no options. Use round().', {
          input,
        });
      }
      refuseDinero1(input);
      return isMoney(input)
        ? move(engine, input)
        : attempt(engine, fromFields<T, Money<T>>, input as MoneyInput);
    }
    return fail(
      'INVALID_AMOUNT',
      "money({input}): major or minor units? Write fromNumber(19.99, USD), money('19.99', USD) or, for cents, money({ amount: 1999, currency: USD }).",
      { input },
    );
  }
  return money as MoneyFactory<T>;
}

const METHODS = [
  'zero',
  'add',
  'subtract',
  'multiply',
  'compare',
  'integerDivide',
  'modulo',
  'fromDigits',
  'toDigits',
] as const;

function checkMethods<T>(calculator: Calculator<T>, path: string): void {
  if (typeof calculator?.name !== 'string') invalid(`${path}.name`, calculator?.name, 'a string');
  for (const method of METHODS) {
    const found: unknown = Reflect.get(calculator, method);
    if (typeof found !== 'function') invalid(`${path}.${method}`, found, 'a function');
  }
  if (calculator.wider) checkMethods(calculator.wider, `${path}.wider`);
}

/**
 * Makes the `money` function for any calculator.
 *
 * @example
 * const mine = createMoney(calculator);
 * mine('19.99', USD).amount; // 1999
 *
 * @throws `INVALID_ARGUMENT` if the calculator lacks its name or a method.
 */
export function createMoney<T>(calculator: Calculator<T>): MoneyFactory<T> {
  checkMethods(calculator, 'calculator');
  return bindMoney(calculator);
}

export function checkFactory<T>(money: MoneyFactory<T> | undefined): MoneyFactory<T> {
  return typeof money === 'function'
    ? money
    : invalid('The money option', money, 'the money function of a calculator');
}

/** The engine behind a `money` option. */
export function engineOfFactory<T>(money: MoneyFactory<T> | undefined, currency: Currency): Engine<T> {
  return engineOf(checkFactory(money)({ amount: 0, currency }));
}
