export { codecOf, type MoneyCodec } from './api/codec.js';
export type { Form } from './api/forms.js';
export type { WireOptions } from './api/reader.js';
