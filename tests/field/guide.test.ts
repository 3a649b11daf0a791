// The React examples of the forms guide: checked as strict TypeScript, and driven in Chromium.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../../tooling/repository.js';
import { ASKED, BROWSERS } from './browsers.js';
import { bundle } from './react-builds.js';

const { options: launch } = BROWSERS[0];
const folder = join(root, 'tests/.cache/forms-guide');
const guide = readFileSync(join(root, 'docs/guides/forms.md'), 'utf8');
const examples = [...guide.matchAll(/^```tsx\n\/\/ (\w+)\.tsx\n(.*?)^```/gms)];
const names = examples.map(([, name]) => name);
const pathOf = (name) => join(folder, `${name}.tsx`);

const PAGE = `
  import { money, toSnapshot } from 'exactmoney';
  import { USD } from 'exactmoney/currencies';
  import { StrictMode } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  ${names.map((name) => `import ${name} from ${JSON.stringify(pathOf(name))};`).join('')}
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  window.start = (name, amount = '0') => {
    const Example = { ${names.join()} }[name];
    const given = name === 'budget' ? toSnapshot(money(amount, USD)) : money(amount, USD);
    window.saved = [];
    const save = (value) => saved.push(String(value));
    flushSync(() => root.render(<StrictMode><Example price={given} save={save} /></StrictMode>));
  };`;

beforeAll(() => {
  mkdirSync(folder, { recursive: true });
  for (const [, name, code] of examples) writeFileSync(pathOf(name), code);
});

test('every example is found, and type-checks with no cast', () => {
  expect(names).toEqual(['price', 'tip', 'product', 'budget']);
  expect(guide.match(/^```[jt]sx/gm)).toHaveLength(names.length);
  for (const [, , code] of examples) expect(code).not.toMatch(/\b(as|any)\b/);
  const program = ts.createProgram(names.map(pathOf), {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2022,
    types: [],
  });
  const errors = ts.getPreEmitDiagnostics(program);
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});

test('the lazy example ships the field in a chunk of its own', () => {
  const { outputFiles } = buildSync({
    entryPoints: [pathOf('budget')],
    outdir: folder,
    external: ['react'],
    format: 'esm',
    bundle: true,
    splitting: true,
    write: false,
  });
  const holders = outputFiles.filter(({ text }) => text.includes('setCustomValidity'));
  expect(holders.map(({ path }) => path)).toEqual([expect.stringMatching(/react-\w+\.js$/)]);
});

describe.runIf(ASKED)('in Chromium', () => {
  let browser;
  beforeAll(async () => void (browser = await (await import('puppeteer-core')).launch(launch)));
  afterAll(() => browser?.close());

  describe.each([18, 19])('on React %i', (version) => {
    let page;
    const faults = [];
    const start = (...args) => page.evaluate((...all) => window.start(...all), ...args);
    const text = () => page.$eval('input', ({ value }) => value);
    const saved = () => page.evaluate(() => window.saved);
    async function type(typed) {
      await page.$eval('input', (box) => (box.focus(), box.select()));
      await page.keyboard.type(typed);
      await page.$eval('input', (box) => box.blur());
    }

    beforeAll(async () => {
      page = await browser.newPage();
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (line) => ['error', 'warn'].includes(line.type()) && faults.push(line.text()));
      await page.addScriptTag({ content: bundle(PAGE, version) });
    });
    afterEach(() => expect(faults.splice(0)).toEqual([]));

    test('the price is shown as it is typed', async () => {
      await start('price');
      await type('1234.5');
      expect(await page.$eval('output', ({ value }) => value)).toBe('$1,234.50');
    });

    test('a mistyped tip is not saved as no tip, and can be cleared', async () => {
      await start('tip');
      await type('4,50');
      await page.waitForSelector('[role=alert]');
      await page.click('button');
      expect([await text(), await saved()]).toEqual(['4,50', []]);
      await page.click('button + button');
      await page.click('button');
      await type('4.5');
      await page.click('button');
      expect(await saved()).toEqual(['null', '4.50']);
    });

    test('neither a loaded price above max nor a mistyped one is saved, but none is', async () => {
      await start('product', '6000');
      await page.click('button');
      expect(await text()).toBe('$6,000.00');
      await type('abc');
      await page.click('button');
      await type('1,200');
      await page.click('button');
      await page.waitForFunction(() => window.saved.length);
      expect(await saved()).toEqual(['1200.00']);
      await type(' ');
      await page.click('button');
      await page.waitForFunction(() => window.saved.length > 1);
      expect(await saved()).toEqual(['1200.00', 'null']);
    });

    test('the budget becomes a field', async () => {
      await start('budget', '250');
      await page.click('button');
      await page.waitForSelector('input:focus');
      expect(await text()).toBe('$250.00');
    });
  });
});
