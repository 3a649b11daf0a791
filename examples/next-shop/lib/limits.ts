/** Of one product in one order. */
export const MAX_QUANTITY = 99;
