export { approximatelyEqual, type Tolerance } from './float/approximate.js';
export { bitLength, exactDecimal, floorLog2 } from './float/bits.js';
export { checkEngine } from './float/check-engine.js';
export { roundTo, sum, toFixed, type FloatOptions } from './float/rounding.js';
