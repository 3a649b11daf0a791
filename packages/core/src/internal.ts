// What the other packages of this workspace build on. It is not public, and may change in any release.
export { bindMoney, checkFactory, engineOfFactory, fromText } from './create.js';
export { readCurrency, sameCurrency } from './currency.js';
export { parseDecimal, placePoint, printed, type Digits } from './digits.js';
export { amountAt, engineOf, pairEngine, power, sharedEngine, type Engine, type Ratio } from './engine.js';
export { fail, invalid, overflow, show } from './errors.js';
export { readDecimal, readFactor } from './factor.js';
export { readDigits, readInteger, readScale } from './integers.js';
export { checkLength, checkLimit, LIMIT, remember } from './limits.js';
export { checkIterable, checkOptionNames, checkOptions } from './options.js';
export { signOf } from './predicates.js';
export { engineFor } from './prototype.js';
export { inexact, rescale } from './rescale.js';
export { divideRounded } from './rounded-division.js';
export { checkRounding, stepsAway } from './rounding.js';
export { readStep } from './step.js';
export { textOf } from './text.js';
export { attempt, move } from './widen.js';
