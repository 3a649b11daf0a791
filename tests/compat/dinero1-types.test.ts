import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ENTRY = 'exactmoney/compat/dinero1';

const BODY = `
  Dinero.defaultCurrency = 'EUR';
  Dinero.globalRoundingMode = 'HALF_UP';
  Dinero.globalExchangeRatesApi = { endpoint: Promise.resolve({}), propertyPath: 'a' };
  const options: Dinero.Options = { amount: 1, currency: 'USD' satisfies Dinero.Currency };
  const price: Dinero.Dinero = Dinero(options).multiply(2, 'DOWN' satisfies Dinero.RoundingMode);
  const stored: Dinero.DineroObject = Dinero.maximum([price] as const).toJSON();
  const api: Dinero.ExchangeRatesApiOptions = Dinero.globalExchangeRatesApi;
  const later: Promise<Chained> = Dinero(stored).convert('EUR', api);
  const code: Currency = price.getCurrency();
  const theirs: Original = price;
  const back: Chained = theirs;
  // @ts-expect-error
  Dinero({ currency: 'dollar' });
  // @ts-expect-error
  price.divide(2, 'UP');
  // @ts-expect-error
  const wrong: Dinero.Dinero = stored;
`;

test('code typed for the original compiles, under import and require', () => {
  const files = new Map();
  for (const name of [ENTRY, 'dinero1']) {
    const types = `import type { Currency, Dinero as Chained } from '${name}'; import type { Dinero as Original } from 'dinero1';`;
    for (const [extension, head] of [
      ['mts', `import Dinero from '${name}';`],
      ['cts', `import Dinero from '${name}';`],
      ['cts', `import Dinero = require('${name}');`],
    ])
      files.set(join(import.meta.dirname, `program${files.size}.${extension}`), head + types + BODY);
  }
  const options = {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
    lib: ['lib.es2022.d.ts'],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const found = ts.getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host));
  expect(ts.formatDiagnostics(found, host)).toBe('');
}, 60_000);

test('require gives the function itself, with globals that take effect', () => {
  const script = `const D = require('${ENTRY}'); D.defaultCurrency = 'EUR'; console.log(D.toMoney(D({ amount: 5 })))`;
  const printed = execFileSync(process.execPath, ['-e', script], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  });
  expect(printed).toBe('Money(EUR 0.05)\n');
});
