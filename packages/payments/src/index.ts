export { fromAdyen, toAdyen } from './providers/adyen.js';
export { fromGoogleMoney, toGoogleMoney } from './providers/google.js';
export { fromPayPal, toPayPal } from './providers/paypal.js';
export { fromSquare, toSquare } from './providers/square.js';
export { fromStripe, toStripe, type StripeOptions } from './providers/stripe.js';
export type { PaymentOptions } from './amounts/write.js';
