import { parse } from 'acorn';
import * as main from 'exactmoney';
import * as bigint from 'exactmoney/bigint';
import * as checkout from 'exactmoney/checkout';
import * as currencies from 'exactmoney/currencies';
import * as decimal from 'exactmoney/decimal';
import * as display from 'exactmoney/display';
import * as float from 'exactmoney/float';
import * as input from 'exactmoney/input';
import * as payments from 'exactmoney/payments';
import * as storage from 'exactmoney/storage';
import { transform } from 'sucrase';
import { describe } from './describe.js';
import { MOST_RESULTS, type Result } from './results.js';

const ENTRIES = new Map<string, object>([
  ['exactmoney', main],
  ...Object.entries({ bigint, checkout, currencies, decimal, display, float, input, payments, storage }).map(
    ([name, entry]): [string, object] => [`exactmoney/${name}`, entry],
  ),
]);

function load(name: string): object {
  const entry = ENTRIES.get(name);
  if (entry) return entry;
  throw new Error(`The playground has no ${name}. It has ${[...ENTRIES.keys()].join(', ')}.`);
}

/** Plain JavaScript in which each expression at the top level is handed to `__show`. */
function compile(source: string): string {
  // Sucrase keeps every line in its place.
  let { code } = transform(source, { transforms: ['typescript'], disableESTransforms: true });
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  for (const statement of body.reverse()) {
    if (statement.type !== 'ExpressionStatement') continue;
    const { expression, start, end, loc } = statement;
    const shown = `await __show(${loc!.start.line}, async () => (${code.slice(expression.start, expression.end)}));`;
    code = code.slice(0, start) + shown + code.slice(end);
  }
  return transform(code, { transforms: ['imports'], disableESTransforms: true }).code;
}

/** Runs an example. An expression that throws shows its error, and the lines after it still run. */
export async function evaluate(source: string): Promise<Result[]> {
  const results: Result[] = [];
  const note = (result: Result): void => {
    if (results.length < MOST_RESULTS) results.push(result);
    else results[MOST_RESULTS] = { text: `Only the first ${MOST_RESULTS} results are shown.`, failed: true };
  };
  const show = async (line: number, expression: () => Promise<unknown>): Promise<void> => {
    const before = results.length;
    try {
      const value = await expression();
      if (value !== undefined || results.length === before) note({ line, text: describe(value) });
    } catch (error) {
      note({ line, text: describe(error), failed: true });
    }
  };
  const log = (...values: unknown[]): void =>
    note({ text: values.map((value) => (typeof value === 'string' ? value : describe(value))).join(' ') });
  try {
    const body = `return (async () => {${compile(source)}\n})();`;
    // oxlint-disable-next-line typescript/no-implied-eval -- Running the reader's own code is the purpose.
    const program = new Function('require', 'exports', 'console', '__show', body);
    await program(load, {}, { log, info: log, warn: log, error: log }, show);
  } catch (error) {
    note({ text: describe(error), failed: true });
  }
  return results;
}
