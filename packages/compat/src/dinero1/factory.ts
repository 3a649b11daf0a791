import { show } from '@exactmoney/core/internal';
import { checkDinero, readAmount, readPrecision } from './checks.js';
import { createObject } from './object.js';
import type { Dinero, Factory, Options } from './types.js';

/** What Dinero 1 would take for an amount of zero, or read in the wrong unit. */
function checkOptions(options: object): void {
  const {
    currency,
    precision = factory.defaultPrecision,
    scale,
    getAmount,
  } = options as Record<string, unknown>;
  if (typeof options !== 'object' || getAmount)
    throw new TypeError(
      `Dinero() takes options such as { amount: 1999 }, not ${getAmount ? 'a Dinero object' : show(options)}.`,
    );
  if (typeof currency === 'object' && currency)
    throw new TypeError(`The currency must be a code, not ${show(currency)}. Money goes to fromMoney().`);
  if (typeof scale === 'number' && scale !== precision)
    throw new TypeError('scale is not read. Use precision.');
}

// No arrow function, since programs call it with `new` too.
function create(given?: Options): Dinero {
  const options = given ?? {};
  checkOptions(options);
  return createObject(
    factory,
    readAmount('amount' in options ? options.amount : factory.defaultAmount),
    'currency' in options ? options.currency! : factory.defaultCurrency,
    readPrecision('precision' in options ? options.precision : factory.defaultPrecision),
  );
}

function normalizePrecision(objects: readonly Dinero[]): Dinero[] {
  const most = objects.map((each) => checkDinero(each).getPrecision()).reduce((a, b) => Math.max(a, b));
  return objects.map((each) => (each.getPrecision() === most ? each : each.convertPrecision(most)));
}

/** Of equal amounts the last is taken, and of none `undefined`. */
function extreme([first, ...others]: readonly Dinero[], beats: 'lessThan' | 'greaterThan'): Dinero {
  return others.reduce((best, each) => (checkDinero(best)[beats](each) ? best : each), first!);
}

export const factory: Factory = /* @__PURE__ */ Object.assign(create, {
  defaultAmount: 0,
  defaultCurrency: 'USD' as const,
  defaultPrecision: 2,
  globalLocale: 'en-US',
  globalFormat: '$0,0.00',
  globalRoundingMode: 'HALF_EVEN' as const,
  globalFormatRoundingMode: 'HALF_AWAY_FROM_ZERO',
  globalExchangeRatesApi: { endpoint: undefined as never, headers: undefined, propertyPath: undefined },
  normalizePrecision,
  minimum: (objects: readonly Dinero[]) => extreme(objects, 'lessThan'),
  maximum: (objects: readonly Dinero[]) => extreme(objects, 'greaterThan'),
});
