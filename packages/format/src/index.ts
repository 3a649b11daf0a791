export { format, formatter, formatToParts } from './format.js';
export type { FormatOptions, FormatPart } from './options.js';
export type { ParseOptions, ParseResult } from './parse.js';
export { toDecimal, toUnits } from './plain.js';
