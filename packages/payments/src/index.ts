export { fromAdyen, toAdyen } from './payments/adyen.js';
export { fromGoogleMoney, toGoogleMoney } from './payments/google.js';
export { fromPayPal, toPayPal } from './payments/paypal.js';
export { fromSquare, toSquare } from './payments/square.js';
export { fromStripe, toStripe, type StripeOptions } from './payments/stripe.js';
export type { PaymentOptions } from './payments/write.js';
