export { allocate, allocateWithRemainder, split, type AllocateOptions } from './allocate.js';
export type { AllocationMethod } from './apportion.js';
