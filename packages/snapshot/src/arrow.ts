// Only the writer imports apache-arrow, so a bundle of the readers leaves it out.
export type { ArrowVector } from './arrow/decimal-vector.js';
export { fromArrow } from './arrow/read.js';
export { sumArrow } from './arrow/sum.js';
export { toArrow, type ArrowColumnOptions } from './arrow/write.js';
