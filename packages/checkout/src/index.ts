export type {
  Adjustment,
  Order,
  OrderAdjustment,
  OrderLine,
  PricedAdjustment,
  PricedLine,
  PricedOrder,
  Refund,
  RefundedItem,
  Tax,
  TaxRow,
  Totals,
} from './order.js';
export { convertOrder } from './convert-order.js';
export { priceOrder } from './pricing/price-order.js';
export { refund, type ReturnedItem } from './refunds/refund.js';
