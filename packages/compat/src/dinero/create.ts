import { invalid } from '@exactmoney/core/internal';
import { readScale, write } from './adapter.js';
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

/** XXX is ISO 4217's code for "no currency". */
function noCurrency<T>(calculator: DineroCalculator<T>): DineroCurrency<T> {
  return { code: 'XXX', base: write(calculator, 10n), exponent: calculator.zero() };
}

/** Makes the `dinero` function for a calculator of your own. */
export function createDinero<T>(options: CreateDineroOptions<T>): LenientFactory<T> {
  if (!options?.calculator) invalid('calculator', options?.calculator, "an object with Dinero's ten methods");
  const { calculator, onCreate, formatter = { toNumber: Number, toString: String } } = options;

  function dinero(input: DineroOptions<T>): Dinero<T> {
    // A currency that is there but undefined is a failed look-up, not an amount without a currency.
    const isBare = input?.scale !== undefined && !('currency' in input);
    const { code, base, exponent } =
      (isBare ? noCurrency(calculator) : input?.currency) ??
      invalid('currency', input?.currency, 'an object with a code, as USD is');
    const { amount, scale = exponent } = input;
    const currency = { code, base, exponent };
    onCreate?.({ amount, currency, scale });
    return { calculator, formatter, create, toJSON: () => ({ amount, currency, scale }) };
  }
  const create = dinero as LenientFactory<T>;
  return create;
}

function checkNumbers({ amount, scale }: DineroOptions<number>): void {
  if (!Number.isInteger(amount)) invalidAmount(amount);
  if (!Number.isInteger(scale)) invalidScale(scale);
  if (!Number.isSafeInteger(amount)) tooLarge(amount);
  readScale(numberCalculator, scale);
}

/** Makes a Dinero object from minor units, as safe integers. */
export const numberDinero: LenientFactory<number> = /* @__PURE__ */ createDinero({
  calculator: numberCalculator,
  onCreate: checkNumbers,
});

/** Makes a Dinero object from minor units, as bigints. */
export const bigintDinero: LenientFactory<bigint> = /* @__PURE__ */ createDinero({
  calculator: bigintCalculator,
});
