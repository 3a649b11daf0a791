// One program each, written against the original's types and compiled with both libraries.
import * as dnum from '@exactmoney/compat/dnum';
import number, * as financial from '@exactmoney/compat/financial-number';
import * as realDnum from 'dnum';
import realNumber, * as realFinancial from 'financial-number';
import { expectTypeOf } from 'vitest';

// Taking the whole module holds every export to the original's signature.
function portfolio(dn: typeof realDnum): string {
  const price: realDnum.Dnum = dn.mul('17.30624293209842', 1002.37, { rounding: 'ROUND_DOWN' });
  return dn.format(dn.multiply([1401385n, 3], price), 2);
}
portfolio(realDnum);
portfolio(dnum);

expectTypeOf<dnum.Dnum>().toEqualTypeOf<realDnum.Dnum>();
expectTypeOf<dnum.Numberish>().toEqualTypeOf<realDnum.Numberish>();
expectTypeOf<dnum.Rounding>().toEqualTypeOf<realDnum.Rounding>();
expectTypeOf<[dnum.Value, dnum.Decimals]>().toEqualTypeOf<[realDnum.Value, realDnum.Decimals]>();

function invoice(library: typeof realFinancial): string {
  const subtotal: realFinancial.FinancialNumber = library.default('1.5').times('24.99');
  return subtotal.changeDecimalPlaces(2n, library.round).toString();
}
invoice(realFinancial);
invoice(financial);

expectTypeOf<financial.FinancialNumberValue>().toEqualTypeOf<realFinancial.FinancialNumberValue>();
expectTypeOf<financial.RoundingStrategy>().toEqualTypeOf<realFinancial.RoundingStrategy>();
expectTypeOf<realFinancial.NumberInput>().toExtend<financial.NumberInput>();
realNumber(number(realNumber('1')).changePrecision(2, number.round));
// @ts-expect-error A float is no input.
number(1.5);
