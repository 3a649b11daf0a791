export type { InputElement } from './element.js';
export { moneyInput } from './field.js';
export type { MoneyField, MoneyFieldOptions } from './field-types.js';
export type { InputOptions } from './options.js';
export { readInput, type InputState } from './read.js';
