// What the other packages of this workspace build on. It is not public, and may change in any release.
export { bindParse, bindSafeParse, parseNumber, type Parse, type SafeParse } from './read/parse.js';
export type { TextOptions } from './options/text-options.js';
export { plainOptions } from './show/resolved-options.js';
export { nearestNumber } from './show/nearest-number.js';
