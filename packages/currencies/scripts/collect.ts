import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as dinero from '@dinero.js/currencies';
import { currencies as countriesList } from 'countries-list/currencies';
import { XMLParser } from 'fast-xml-parser';
import { metals, tokens, unmarkedFunds, withdrawn } from './facts.js';

export interface Entry {
  code: string;
  exponent: number;
  name: string;
  kind: string;
  number?: string;
  cashIncrement?: string | undefined;
  withdrawn?: string;
}

interface IsoEntry {
  Ccy?: string;
  CcyNm: string | { '@_IsFund'?: string };
  CcyMnrUnts?: string;
}

type Fraction = Partial<Record<'_digits' | '_rounding' | '_cashDigits' | '_cashRounding', string>>;

const require = createRequire(import.meta.url);
const read = (path: string): string => readFileSync(require.resolve(path), 'utf8');

const listOne: IsoEntry[] = new XMLParser({ ignoreAttributes: false, parseTagValue: false }).parse(
  read('currency-codes/iso-4217-list-one.xml'),
).ISO_4217.CcyTbl.CcyNtry;
const iso = new Map(listOne.map((entry) => [entry.Ccy, entry]));
const listed = new Map(Object.entries(countriesList));
const peer = new Map(Object.entries(dinero));
const fractions: Record<string, Fraction> = JSON.parse(read('cldr-core/supplemental/currencyData.json'))
  .supplemental.currencyData.fractions;

/** The one exponent that every source which knows the code gives. */
function exponentOf(code: string, kept?: number): number {
  const isoUnits = iso.get(code)?.CcyMnrUnts;
  const peerCurrency = peer.get(code);
  const claims = {
    'countries-list': listed.get(code)?.decimals,
    'currency-codes': isoUnits === undefined ? undefined : isoUnits === 'N.A.' ? 0 : Number(isoUnits),
    // Its MGA and MRU count fifths, which says nothing of their decimals.
    '@dinero.js/currencies': peerCurrency?.base === 10 ? peerCurrency.exponent : undefined,
    'facts.ts': kept,
  };
  const [exponent, ...others] = new Set(Object.values(claims).filter((claim) => claim !== undefined));
  if (exponent === undefined) throw new Error(`No source has the exponent of ${code}: add it to facts.ts.`);
  if (others.length > 0) throw new Error(`The exponent of ${code} is disputed: ${JSON.stringify(claims)}.`);
  return exponent;
}

function kindOf(code: string): string {
  const entry = iso.get(code);
  if (unmarkedFunds.includes(code) || (typeof entry?.CcyNm === 'object' && entry.CcyNm['@_IsFund'])) {
    return 'fund';
  }
  if (metals.includes(code)) return 'metal';
  return entry?.CcyMnrUnts === 'N.A.' ? 'special' : 'currency';
}

/** CLDR's step for cash in major units, where it is coarser than the minor unit. */
function cashIncrementOf(code: string, exponent: number): string | undefined {
  const fraction = fractions[code];
  if (!fraction) return undefined;
  const digits = Number(fraction._cashDigits ?? fraction._digits);
  // To CLDR, a rounding of 0 is one unit in the last place.
  const units = BigInt(fraction._cashRounding ?? fraction._rounding ?? 0) || 1n;
  if (units * 10n ** BigInt(exponent) <= 10n ** BigInt(digits)) return undefined;
  const text = String(units).padStart(digits + 1, '0');
  return digits === 0 ? text : `${text.slice(0, -digits)}.${text.slice(-digits)}`;
}

function isoEntry(code: string, name: string, number: string, keptExponent?: number): Entry {
  const exponent = exponentOf(code, keptExponent);
  return { code, exponent, name, kind: kindOf(code), number, cashIncrement: cashIncrementOf(code, exponent) };
}

/** Every currency to export, in order of code. Throws when the sources disagree or fall short. */
export function collect(): Entry[] {
  const entries: Entry[] = [
    ...[...listed]
      .filter(([, currency]) => !currency.withdrawn)
      .map(([code, { name, numeric }]) => isoEntry(code, name, numeric)),
    ...withdrawn.map(([code, number, month, name, exponent]) => ({
      ...isoEntry(code, name, number, exponent),
      withdrawn: month,
    })),
    ...tokens.map(([code, name, exponent]) => ({ code, exponent, name, kind: 'token' })),
  ];
  const codes = new Set<string>();
  for (const { code } of entries) {
    if (codes.has(code)) throw new Error(`${code} is listed twice: check facts.ts against countries-list.`);
    codes.add(code);
  }
  for (const code of [...listed.keys(), ...iso.keys()]) {
    if (code && !codes.has(code)) throw new Error(`${code} has been withdrawn: add it to facts.ts.`);
  }
  return entries.sort((a, b) => (a.code < b.code ? -1 : 1));
}
