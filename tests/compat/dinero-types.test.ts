import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ENTRIES = ['', '/currencies', '/bigint', '/bigint/currencies'];

const programFor = (name) => `
  import * as D from '${name}';
  import * as B from '${name}/bigint';
  import { USD, EUR, MGA, type DineroCurrency } from '${name}/currencies';
  import { JPY } from '${name}/bigint/currencies';
  import * as original from 'dinero.js';

  const price: D.Dinero<number, 'USD'> = D.dinero({ amount: 500, currency: USD });
  const five: 5 = MGA.base;
  const pounds: DineroCurrency<number> = { code: 'GBP', base: [20, 12], exponent: 1 };
  const rates: D.DineroRates<number> = { EUR: { amount: 89, scale: 2 }, JPY: 150 };
  const euros: D.Dinero<number, 'EUR'> = D.convert(price, EUR, rates);
  const snapshot: D.DineroSnapshot<number, 'USD'> = D.toSnapshot(D.maximum([price, price]));
  const restored: D.Dinero<number, 'USD'>[] = [snapshot].map(D.dinero);
  const label: D.DineroTransformer<number, string, string> = ({ value, currency }) => currency.code + value;
  const text: string = D.toDecimal(price, label);
  const count: number = D.toUnits(price, ({ value }) => value.length);
  const cut: D.DineroDivideOperation = (amount, factor, calculator) => calculator.integerDivide(amount, factor);
  const shares: D.Dinero<number, 'USD'>[] = D.allocate(D.transformScale(price, 1, cut), [1, { amount: 5, scale: 1 }]);
  const isLess: boolean = D.compare(price, price) === D.DineroComparisonOperator.LT;
  const calculator: D.DineroCalculator<bigint> = { ...B.calculator, compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0) };
  const options: D.CreateDineroOptions<bigint> = { calculator, onCreate: ({ amount }) => void (amount + 1n) };
  const factory: D.DineroFactory<bigint> = D.createDinero(options);
  const yen: B.Dinero<bigint> = B.multiply(factory({ amount: 1n, currency: JPY }), 2n);

  const theirs: original.Dinero<number, 'USD'> = original.add(price, price);
  const back: D.Dinero<number, 'USD'> = D.transformScale(D.add(theirs, price), 1, original.halfEven);

  // @ts-expect-error
  D.add(price, euros);
  // @ts-expect-error
  D.minimum([price, euros]);
  // @ts-expect-error
  D.minimum([]);
  // @ts-expect-error
  D.multiply(price, 2n);
  // @ts-expect-error
  D.dinero({ amount: 1 });
`;

/** Compiles the program against one package, and lists the names and types that each entry exports. */
function compile(name) {
  const path = join(import.meta.dirname, 'program.ts').replaceAll('\\', '/');
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === path ? programFor(name) : ts.sys.readFile(file));
  const program = ts.createProgram([path], options, host);
  const checker = program.getTypeChecker();
  const specifiers = program
    .getSourceFile(path)
    .statements.filter(ts.isImportDeclaration)
    .map((node) => node.moduleSpecifier);
  return {
    errors: ts
      .getPreEmitDiagnostics(program)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    names: ENTRIES.flatMap((entry) => {
      const module = checker.getSymbolAtLocation(specifiers.find(({ text }) => text === name + entry));
      return checker.getExportsOfModule(module).map((symbol) => `${entry}:${symbol.name}`);
    }),
  };
}

test('one program compiles against both, and no type is missing', () => {
  const [theirs, ours] = ['dinero.js', 'exactmoney/compat/dinero'].map(compile);
  expect(theirs.errors).toEqual([]);
  expect(ours.errors).toEqual([]);
  expect(theirs.names).toContain('/bigint:DineroRates');
  expect(ours.names).toEqual(expect.arrayContaining([...theirs.names, ':Calculator', ':ComparisonOperator']));
});
