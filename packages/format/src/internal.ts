// What the other packages of this workspace build on. It is not public, and may change in any release.
export { bindParse, bindSafeParse, parseNumber, type Parse, type SafeParse } from './parse.js';
export type { TextOptions } from './reader.js';
