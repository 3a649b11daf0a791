// What the other packages of this workspace build on. It is not public, and may change in any release.
export { plainDecimal } from './decimal.js';
