import type { Types } from '@adyen/api-library';
import type { protos } from '@google-cloud/billing-budgets';
import { PaymentLineType, type PaymentCreateParams } from '@mollie/api-client';
import type { PurchaseUnit } from '@paypal/paypal-js';
import type { Money as PayPalMoney, OrdersCapture } from '@paypal/paypal-server-sdk';
import { money, type Money, type Snapshot } from 'exactmoney';
import { money as bigMoney } from 'exactmoney/bigint';
import { priceOrder } from 'exactmoney/checkout';
import { getCurrency, USD } from 'exactmoney/currencies';
import {
  fromAdyen,
  fromGoogleMoney,
  fromPayPal,
  fromSquare,
  fromStripe,
  toAdyen,
  toGoogleMoney,
  toMollieLines,
  toPayPal,
  toPayPalPurchaseUnit,
  toSquare,
  toStripe,
  toStripeLineItems,
} from 'exactmoney/payments';
import type { Square } from 'square';
import type Stripe from 'stripe';
import { expectTypeOf } from 'vitest';

const price = money('19.99', USD);

toStripe(price) satisfies Stripe.PaymentIntentCreateParams;
toStripe(bigMoney(price), { payout: true }) satisfies Stripe.PayoutCreateParams;
declare const stripe: Stripe.PaymentIntent | Stripe.Charge | Stripe.Refund | Stripe.Payout | Stripe.Plan;
expectTypeOf(money(fromStripe(stripe))).toEqualTypeOf<Money<number>>();

toAdyen(price) satisfies Types.checkout.PaymentRequest['amount'];
declare const adyen: Types.checkout.PaymentResponse | Types.notification.NotificationRequestItem;
fromAdyen(adyen.amount) satisfies Snapshot;

toPayPal(price) satisfies PurchaseUnit['amount'];
const { currency_code: currencyCode, value } = toPayPal(price);
({ currencyCode, value }) satisfies PayPalMoney;
declare const payPal: PurchaseUnit | OrdersCapture;
fromPayPal(payPal.amount) satisfies Snapshot;

toSquare(price) satisfies Square.Money;
declare const inSquareCurrency: Money<number, Square.Currency>;
toSquare(inSquareCurrency) satisfies Square.Money;
declare const square: Square.Payment;
fromSquare(square.amountMoney) satisfies Snapshot;

toGoogleMoney(price) satisfies protos.google.type.IMoney;
declare const google: protos.google.type.IMoney | protos.google.type.Money;
fromGoogleMoney(google) satisfies Snapshot;

const priced = priceOrder({ currency: USD, lines: [{ unitPrice: bigMoney(price), quantity: 3 }] });
type StripeLines = Stripe.Checkout.SessionCreateParams['line_items'];
type MollieLines = PaymentCreateParams['lines'];
toPayPalPurchaseUnit(priced) satisfies PurchaseUnit;
toPayPalPurchaseUnit(priced, {
  describe: (sku) => ({ name: 'Tea', sku, category: 'PHYSICAL_GOODS' }),
}) satisfies PurchaseUnit;
toStripeLineItems(priced) satisfies StripeLines;
toStripeLineItems(priced, {
  describe: (id) => ({ name: id, images: [id], metadata: { id } }),
}) satisfies StripeLines;
// A line that a caller builds needs no tax_behavior.
toStripeLineItems(priced).push({
  price_data: { currency: 'usd', unit_amount: 500, product_data: { name: 'Gift wrap' } },
  quantity: 1,
});
toMollieLines(priced) satisfies MollieLines;
toMollieLines(priced, { describe: (sku) => ({ sku, type: PaymentLineType.digital }) }) satisfies MollieLines;
toMollieLines(priced, {
  describe: (id) => (id ? { name: id, type: 'shipping_fee' } : undefined),
}) satisfies MollieLines;
// @ts-expect-error the fields of describe keep their types
toPayPalPurchaseUnit(priced, { describe: () => ({ category: 'TEA' }) }) satisfies PurchaseUnit;
// @ts-expect-error Stripe's lines are not Mollie's
toStripeLineItems(priced) satisfies MollieLines;
// @ts-expect-error an amount is no order
toMollieLines(price);

// These show that the providers' types are not `any`.
// @ts-expect-error Adyen's shape is not Stripe's
toAdyen(price) satisfies Stripe.PaymentIntentCreateParams;
// @ts-expect-error nor the reverse
toStripe(price) satisfies Types.checkout.PaymentRequest['amount'];
// @ts-expect-error PayPal's value is text
toAdyen(price) satisfies PurchaseUnit['amount'];
// @ts-expect-error the server SDK spells it currencyCode
toPayPal(price) satisfies PayPalMoney;
// @ts-expect-error Square lists its codes
toSquare(money('1', getCurrency(currencyCode))) satisfies Square.Money;
// @ts-expect-error no field in common
toStripe(price) satisfies protos.google.type.IMoney;

// @ts-expect-error a snapshot is no money
toStripe(price.toJSON());
// @ts-expect-error only Stripe has the option
toAdyen(price, { payout: true });
