// Each compat entry beside the library that it stands in for. The two sides are written out apart, because
// a step that both shared would be compiled for both at once.
import * as dinero from 'dinero.js';
import * as dnum from 'dnum';
import * as ourDinero from 'exactmoney/compat/dinero';
import * as ourDnum from 'exactmoney/compat/dnum';
import ourFinancial, { round as ourRound } from 'exactmoney/compat/financial-number';
import financial, { round } from 'financial-number';
import { balances, prices, rates } from './inputs.js';
import { showDinero, showDnum } from './show.js';
import { once, side, workload } from './side.js';

const TENTHS = 1;
const showOurs = (value: ourDinero.Dinero<number>): string => ourDinero.toDecimal(value);

const dineros = once(() => {
  const { a, b } = prices();
  const make = (amount: number) => ourDinero.dinero({ amount, currency: ourDinero.USD });
  return { ourA: a.cents.map(make), ourB: b.cents.map(make) };
});

const dnums = once(() => {
  const { x, y } = balances();
  const make = (text: string) => ourDnum.from(text, 18);
  return {
    ourX: x.text.map(make),
    ourY: y.text.map(make),
    ourFee: rates().fee.text.map((text) => ourDnum.from(text, 4)),
  };
});

const financials = once(() => {
  const { a, b } = prices();
  const make = (text: string) => ourFinancial(text);
  return { ourA: a.text.map(make), ourB: b.text.map(make), ourTax: rates().tax.text.map(make) };
});

const dineroAdd = workload('compat/dinero: add', () => {
  const { a, b } = prices();
  const { ourA, ourB } = dineros();
  return {
    ours: side('exactmoney', (i) => ourDinero.add(ourA[i]!, ourB[i]!), showOurs),
    peers: [side('dinero.js', (i) => dinero.add(a.dinero[i]!, b.dinero[i]!), showDinero)],
  };
});

const dineroMultiply = workload('compat/dinero: multiply and round', () => {
  const { a } = prices();
  const { tax } = rates();
  const { ourA } = dineros();
  return {
    ours: side(
      'exactmoney',
      (i) => ourDinero.transformScale(ourDinero.multiply(ourA[i]!, tax.dinero[i]!), 2, ourDinero.halfUp),
      showOurs,
    ),
    peers: [
      side(
        'dinero.js',
        (i) => dinero.transformScale(dinero.multiply(a.dinero[i]!, tax.dinero[i]!), 2, dinero.halfUp),
        showDinero,
      ),
    ],
  };
});

const dnumFrom = workload('compat/dnum: from text', () => {
  const { x } = balances();
  return {
    ours: side('exactmoney', (i) => ourDnum.from(x.text[i]!, 18), showDnum),
    peers: [side('dnum', (i) => dnum.from(x.text[i]!, 18), showDnum)],
  };
});

const dnumAdd = workload('compat/dnum: add', () => {
  const { x, y } = balances();
  const { ourX, ourY } = dnums();
  return {
    ours: side('exactmoney', (i) => ourDnum.add(ourX[i]!, ourY[i]!), showDnum),
    peers: [side('dnum', (i) => dnum.add(x.dnum[i]!, y.dnum[i]!), showDnum)],
  };
});

const dnumMultiply = workload('compat/dnum: multiply', () => {
  const { x } = balances();
  const { fee } = rates();
  const { ourX, ourFee } = dnums();
  return {
    ours: side('exactmoney', (i) => ourDnum.multiply(ourX[i]!, ourFee[i]!), showDnum),
    peers: [side('dnum', (i) => dnum.multiply(x.dnum[i]!, fee.dnum[i]!), showDnum)],
  };
});

const dnumCompare = workload('compat/dnum: compare', () => {
  const { x, y } = balances();
  const { ourX, ourY } = dnums();
  return {
    ours: side('exactmoney', (i) => ourDnum.compare(ourX[i]!, ourY[i]!)),
    peers: [side('dnum', (i) => dnum.compare(x.dnum[i]!, y.dnum[i]!))],
  };
});

const dnumDivide = workload('compat/dnum: divide', () => {
  const { x, y } = balances();
  const { ourX, ourY } = dnums();
  return {
    ours: side('exactmoney', (i) => ourDnum.divide(ourX[i]!, ourY[i]!), showDnum),
    peers: [side('dnum', (i) => dnum.divide(x.dnum[i]!, y.dnum[i]!), showDnum)],
  };
});

const dnumText = workload('compat/dnum: to text', () => {
  const { x } = balances();
  const { ourX } = dnums();
  return {
    ours: side('exactmoney', (i) => ourDnum.toString(ourX[i]!)),
    peers: [side('dnum', (i) => dnum.toString(x.dnum[i]!))],
  };
});

const financialFrom = workload('compat/financial-number: from text', () => {
  const { a } = prices();
  return {
    ours: side('exactmoney', (i) => ourFinancial(a.text[i]!)),
    peers: [side('financial-number', (i) => financial(a.text[i]!))],
  };
});

const financialAdd = workload('compat/financial-number: add', () => {
  const { a, b } = prices();
  const { ourA, ourB } = financials();
  return {
    ours: side('exactmoney', (i) => ourA[i]!.plus(ourB[i]!)),
    peers: [side('financial-number', (i) => a.financial[i]!.plus(b.financial[i]!))],
  };
});

const financialMultiply = workload('compat/financial-number: multiply', () => {
  const { a } = prices();
  const { tax } = rates();
  const { ourA, ourTax } = financials();
  return {
    ours: side('exactmoney', (i) => ourA[i]!.times(ourTax[i]!)),
    peers: [side('financial-number', (i) => a.financial[i]!.times(tax.financial[i]!))],
  };
});

const financialCompare = workload('compat/financial-number: compare', () => {
  const { a, b } = prices();
  const { ourA, ourB } = financials();
  return {
    ours: side('exactmoney', (i) => ourA[i]!.lt(ourB[i]!)),
    peers: [side('financial-number', (i) => a.financial[i]!.lt(b.financial[i]!))],
  };
});

const financialRound = workload('compat/financial-number: round', () => {
  const { a } = prices();
  const { ourA } = financials();
  return {
    ours: side('exactmoney', (i) => ourA[i]!.toString(TENTHS, ourRound)),
    peers: [side('financial-number', (i) => a.financial[i]!.toString(TENTHS, round))],
  };
});

const financialText = workload('compat/financial-number: to text', () => {
  const { a } = prices();
  const { ourA } = financials();
  return {
    ours: side('exactmoney', (i) => ourA[i]!.toString()),
    peers: [side('financial-number', (i) => a.financial[i]!.toString())],
  };
});

export const COMPAT = [
  dineroAdd,
  dineroMultiply,
  dnumFrom,
  dnumAdd,
  dnumMultiply,
  dnumCompare,
  dnumDivide,
  dnumText,
  financialFrom,
  financialAdd,
  financialMultiply,
  financialCompare,
  financialRound,
  financialText,
];
