import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { XMLParser } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { published } from './fixtures/published.js';
import * as generated from './generated/currencies.js';
import { currencyInfo, getCurrency } from './index.js';

const all = Object.values(generated);

test('no exported currency changes or goes', () => {
  const expected = Object.entries(published).flatMap(([exponent, codes]) =>
    codes.split(/\s+/).map((code) => [code, { code, base: 10, exponent: Number(exponent) }]),
  );
  expect({ ...generated }).toEqual(Object.fromEntries(expected));
  expect(all.filter((currency) => !Object.isFrozen(currency))).toEqual([]);
});

test('every predecessor of the euro is exported as withdrawn', () => {
  const codes = 'ATS BEF BGN CYP DEM EEK ESP FIM FRF GRD HRK IEP ITL LTL LUF LVL MTL NLG PTE SIT SKK';
  for (const code of codes.split(' ')) expect(currencyInfo(code).withdrawn, code).toMatch(/^20\d\d-\d\d$/);
});

test('tokens have the decimals of their chains', () => {
  const tokens = all.filter((currency) => currencyInfo(currency).kind === 'token');
  expect(Object.fromEntries(tokens.map(({ code, exponent }) => [code, exponent]))).toEqual({
    BTC: 8,
    DAI: 18,
    ETH: 18,
    SOL: 9,
    USDC: 6,
    USDT: 6,
  });
});

test('importing USD ships only USD', async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: "export { USD } from '../../exactmoney/src/currencies';",
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    tsconfig: fileURLToPath(new URL('../../../tsconfig.json', import.meta.url)),
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const [{ text }] = outputFiles;
  expect([...new Set(text.match(/\b[A-Z]{3,4}\b/g))]).toEqual(['USD']);
  expect(text.length).toBeLessThan(100);
});

const data = new URL('../../../../shared/data/', import.meta.url);

describe.skipIf(!existsSync(data) && process.env.EXACTMONEY_CI !== '1')("against ISO's own lists", () => {
  const parser = new XMLParser({ ignoreAttributes: false, parseTagValue: false });
  const read = (name) => parser.parse(readFileSync(new URL(name, data), 'utf8')).ISO_4217;
  const listOne = () => read('iso4217-list-one.xml').CcyTbl.CcyNtry.filter((entry) => entry.Ccy);
  const infos = all.map(currencyInfo).filter(({ kind }) => kind !== 'token');

  test('the current codes, with their numbers and exponents, are those of List One', () => {
    const expected = new Map(
      listOne().map(({ Ccy, CcyNbr, CcyMnrUnts }) => [
        Ccy,
        [CcyNbr, CcyMnrUnts === 'N.A.' ? 0 : Number(CcyMnrUnts)],
      ]),
    );
    const current = infos.filter(({ withdrawn }) => !withdrawn);
    expect(expected.size).toBe(178);
    expect(new Map(current.map(({ code, number }) => [code, [number, getCurrency(code).exponent]]))).toEqual(
      expected,
    );
  });

  test('kinds follow the marks in List One', () => {
    for (const { Ccy, CcyNm, CcyMnrUnts } of listOne()) {
      // ISO marked UYW and XAD as funds after this edition.
      const isFund = CcyNm['@_IsFund'] || Ccy === 'UYW' || Ccy === 'XAD';
      const isMetal = ['Gold', 'Silver', 'Platinum', 'Palladium'].includes(CcyNm);
      const kind = isFund ? 'fund' : isMetal ? 'metal' : CcyMnrUnts === 'N.A.' ? 'special' : 'currency';
      expect(currencyInfo(Ccy).kind, Ccy).toBe(kind);
    }
  });

  test('a withdrawn code has the number and the last month that List Three gives', () => {
    const listThree = read('iso4217-list-three.xml').HstrcCcyTbl.HstrcCcyNtry;
    const gone = infos.filter(({ withdrawn }) => withdrawn);
    expect(gone.length).toBeGreaterThanOrEqual(49);
    for (const { code, number, withdrawn } of gone) {
      const last = listThree
        .filter(({ Ccy }) => Ccy === code)
        .sort((a, b) => a.WthdrwlDt.localeCompare(b.WthdrwlDt))
        .pop();
      expect([number, withdrawn], code).toEqual([last?.CcyNbr, last?.WthdrwlDt]);
    }
  });
});
