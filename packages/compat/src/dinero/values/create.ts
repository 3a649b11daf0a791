import { invalid } from '@exactmoney/core/internal';
import { checkCalculator, readScale, write } from './adapter.js';
import { bigintCalculator, numberCalculator } from './calculators.js';
import { invalidAmount, invalidScale, tooLarge } from './errors.js';
import type {
  CreateDineroOptions,
  Dinero,
  DineroCalculator,
  DineroCurrency,
  DineroOptions,
  LenientFactory,
} from './types.js';
import { readSnapshot, VALUE, type Maker, type Value } from './value.js';

/** XXX is ISO 4217's code for "no currency". */
function noCurrency<T>(calculator: DineroCalculator<T>): DineroCurrency<T> {
  return { code: 'XXX', base: write(calculator, 10n), exponent: calculator.zero() };
}

/** `check` sees only what a caller passes in, while `onCreate` also sees every result. */
function factory<T>(
  options: CreateDineroOptions<T>,
  check?: (options: DineroOptions<T>) => void,
): LenientFactory<T> {
  const { calculator, onCreate, formatter = { toNumber: Number, toString: String } } = options;

  function dinero(input: DineroOptions<T>): Dinero<T> {
    // A currency that is there but undefined is a failed look-up, not an amount without a currency.
    const isBare = input?.scale !== undefined && !('currency' in input);
    const { code, base, exponent } =
      (isBare ? noCurrency(calculator) : input?.currency) ??
      invalid('currency', input?.currency, 'an object with a code, as USD is');
    const { amount, scale = exponent } = input;
    const currency = { code, base, exponent };
    check?.({ amount, currency, scale });
    onCreate?.({ amount, currency, scale });
    // Read at first use: as in Dinero, an object that is only stored may hold what no function takes.
    let value: Value | undefined;
    const toJSON = (key?: unknown): unknown =>
      key === VALUE
        ? (value ??= readSnapshot(calculator, { amount, currency, scale }, maker))
        : { amount, currency, scale };
    return { calculator, formatter, create, toJSON } as Dinero<T>;
  }
  const create = dinero as LenientFactory<T>;
  const isBuiltIn = ([numberCalculator, bigintCalculator] as unknown[]).includes(calculator);
  const maker = onCreate ? undefined : ({ calculator, formatter, create, isBuiltIn } as Maker);
  return create;
}

/** Makes the `dinero` function for a calculator of your own. */
export function createDinero<T>(options: CreateDineroOptions<T>): LenientFactory<T> {
  checkCalculator('calculator', options?.calculator);
  const onCreate = options.onCreate ?? undefined;
  if (onCreate !== undefined && typeof onCreate !== 'function') invalid('onCreate', onCreate, 'a function');
  return factory(options);
}

function checkNumbers({ amount, scale }: DineroOptions<number>): void {
  if (!Number.isInteger(amount)) invalidAmount(amount);
  if (!Number.isInteger(scale)) invalidScale(scale);
  if (!Number.isSafeInteger(amount)) tooLarge(amount);
  readScale(numberCalculator, scale);
}

/** Makes a Dinero object from minor units, as safe integers. */
export const numberDinero: LenientFactory<number> = /* @__PURE__ */ factory(
  { calculator: numberCalculator },
  checkNumbers,
);

/** Makes a Dinero object from minor units, as bigints. */
export const bigintDinero: LenientFactory<bigint> = /* @__PURE__ */ factory({
  calculator: bigintCalculator,
});
