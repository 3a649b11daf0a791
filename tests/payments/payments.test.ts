import { protos } from '@google-cloud/billing-budgets';
import { money } from 'exactmoney/bigint';
import { USD } from 'exactmoney/currencies';
import { fromAdyen, fromGoogleMoney, fromStripe, toAdyen, toGoogleMoney } from 'exactmoney/payments';
import Stripe from 'stripe';
import { expect, test } from 'vitest';

const { Money } = protos.google.type;

test.each(['0', '19.99', '-0.000000001', '-3', '9223372036854775807.999999999', '-9223372036854775808'])(
  "%s passes through Google's own protobuf codec, which gives a Long",
  (text) => {
    const sent = money(text, USD);
    const received = Money.decode(Money.encode(Money.fromObject(toGoogleMoney(sent))).finish());
    expect(received.units).toHaveProperty('high');
    expect(money(fromGoogleMoney(received))).toEqual(sent);
    expect(money(fromGoogleMoney(received.toJSON()))).toEqual(sent);
    const { low, high } = received.units;
    expect(
      money(fromGoogleMoney({ currencyCode: 'USD', nanos: received.nanos, units: { low, high } })),
    ).toEqual(sent);
  },
);

test("Adyen's CNH, which ISO 4217 lacks, has two decimals", () => {
  const received = money(fromAdyen({ value: 1999, currency: 'CNH' }));
  expect([String(received), toAdyen(received)]).toEqual(['19.99', { value: 1999, currency: 'CNH' }]);
});

test("a plan's amount_decimal is read from the Decimal of Stripe's SDK", () => {
  const plan = { amount: null, amount_decimal: Stripe.Decimal.from('1999.000000000125'), currency: 'usd' };
  expect(String(money(fromStripe(plan)))).toBe('19.99000000000125');
});
