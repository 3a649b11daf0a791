export { format, formatter, formatToParts } from './show/format.js';
export { formatRange } from './show/range.js';
export type { FormatOptions, FormatPart } from './options/options.js';
export type { ParseOptions, ParseResult } from './read/parse.js';
export { toDecimal, toNumber, toUnits } from './show/without-locale.js';
