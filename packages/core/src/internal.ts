// What the other packages of this workspace build on. It is not public, and may change in any release.
export { bindMoney, checkFactory, engineOfFactory, fromSnapshot, fromText } from './create/create.js';
export { bindFromNumber, type FromNumber } from './create/from-number.js';
export { radixOf, readCurrency, sameCurrency } from './currency/currency.js';
export { refuseDinero1 } from './create/dinero1.js';
export { TOKEN_CODE } from './currency/token-code.js';
export { parseDecimal, placePoint, printed, textOfValue, type Digits } from './numbers/digits.js';
export {
  amountAt,
  checkCurrency,
  engineOf,
  pairEngine,
  power,
  sharedEngine,
  widest,
  type Engine,
  type Ratio,
} from './engine/engine.js';
export { clip, fail, invalid, overflow, show } from './checks/errors.js';
export { readDecimal, readFactor } from './factors/factor.js';
export { readDigits, readInteger, readScale, storedInBson } from './numbers/integers.js';
export { checkLength, checkLimit, LIMIT, remember } from './checks/limits.js';
export {
  addRatios,
  commonDenominator,
  divides,
  lengthOf,
  magnitude,
  numeratorOver,
  sumRatios,
} from './factors/ratio.js';
export { checkIterable, checkObject, checkOptions } from './checks/arguments.js';
export { bare, checkOptionNames, unread } from './checks/fields.js';
export { checkMoneyFields } from './create/stored-fields.js';
export { signOf } from './operations/predicates.js';
export { engineFor } from './create/create-engine.js';
export { finerThanMinorUnit, inexact } from './rounding/inexact.js';
export { rescale } from './rounding/rescale.js';
export { divideRounded } from './rounding/rounded-division.js';
export { checkRounding, stepsAway } from './calculator/modes.js';
export { readStep } from './rounding/increment.js';
export { textOf } from './create/decimal-text.js';
export { attempt, move } from './engine/widen.js';
export { checkRates, rateBetween } from './exchange/rates.js';
