export { toDecimal, toUnits } from './plain.js';
