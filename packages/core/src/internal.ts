// What the other packages of this workspace build on. It is not public, and may change in any release.
export { bindMoney, checkFactory, engineOfFactory, fromSnapshot, fromText } from './money/create.js';
export { bindFromNumber, type FromNumber } from './money/from-number.js';
export { radixOf, readCurrency, sameCurrency } from './money/currency.js';
export { TOKEN_CODE } from './money/token-code.js';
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
export { readDecimal, readFactor } from './numbers/factor.js';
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
} from './numbers/ratio.js';
export { checkIterable, checkObject, checkOptions } from './checks/arguments.js';
export { bare, checkOptionNames, unread } from './checks/fields.js';
export { checkMoneyFields } from './money/stored-fields.js';
export { signOf } from './operations/predicates.js';
export { engineFor } from './engine/create-engine.js';
export { finerThanMinorUnit, inexact } from './rounding/inexact.js';
export { rescale } from './rounding/rescale.js';
export { divideRounded } from './rounding/rounded-division.js';
export { checkRounding, stepsAway } from './rounding/modes.js';
export { readStep } from './rounding/increment.js';
export { textOf } from './money/decimal-text.js';
export { attempt, move } from './engine/widen.js';
export { checkRates, rateBetween } from './exchange/rates.js';
