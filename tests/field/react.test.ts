// MoneyInput in Chromium, in Strict Mode, on React 18 and 19. Any warning from React fails a test.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { root } from '../../tooling/repository.js';
import { ASKED, BROWSERS } from './browsers.js';
import { bundle, onServer } from './react-builds.js';

const { options: launch } = BROWSERS[0];

const SERVER = `
  import { renderToString } from 'react-dom/server';
  import { app } from './field/react-app.jsx';
  export const html = (props) => renderToString(app(props));
  export { version } from 'react';
  export { renderToString };
  export { createElement } from 'react';
  export { MoneyInput } from 'exactmoney/react';`;

const CLIENT = `
  import { createRoot, hydrateRoot } from 'react-dom/client';
  import { app } from './field/react-app.jsx';
  let root;
  window.prepare = (html) => {
    root?.unmount();
    Object.assign(window, { changes: [], sent: [], delayed: [], change: undefined, box: undefined });
    document.body.innerHTML = '<div>' + html + '</div>';
  };
  window.start = (props) => {
    const host = document.body.firstChild;
    if (host.firstChild) root = hydrateRoot(host, app(props));
    else (root = createRoot(host)).render(app(props));
  };`;

test.each(['esm/react.js', 'esm/react.cjs', 'cjs/react.cjs'])('%s is a client module', (file) => {
  expect(readFileSync(join(root, 'dist', file), 'utf8')).toMatch(/^'use client';/);
});

describe.each([18, 19])('React %i', (version) => {
  let server;
  beforeAll(() => void (server = onServer(SERVER, version)));

  test('the server renders the text and an input’s props, with no warning', ({ onTestFinished }) => {
    const warn = vi.spyOn(console, 'error');
    onTestFinished(() => warn.mockRestore());
    expect(server.version).toMatch(`${version}.`);
    const props = { value: '1234.5', min: '0', formatStyle: 'decimal', style: { color: 'red' }, id: 'a' };
    const attributes = /<input ([^>]*)\/>/.exec(server.html(props))[1].split(' ');
    expect(attributes.toSorted()).toEqual([
      'id="a"',
      'name="price"',
      'style="color:red"',
      'value="1,234.50"',
    ]);
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    [{ value: 19.99 }, /money, a snapshot or null/],
    [{ value: '' }, /money, a snapshot or null/],
    [{ locale: undefined }, /locale/],
    [{ onChange: 5 }, /onChange/],
  ])('%o is refused while rendering', (props, message) => {
    const all = { currency: { code: 'USD', base: 10, exponent: 2 }, locale: 'en-US', ...props };
    expect(() => server.renderToString(server.createElement(server.MoneyInput, all))).toThrow(message);
  });

  describe.runIf(ASKED)('in Chromium', () => {
    let browser, page;
    const faults = [];
    const run = (task, ...args) => page.evaluate(task, ...args);
    const idle = () => run(() => new Promise((resolve) => setTimeout(() => setTimeout(resolve, 10))));
    const change = (next) => run((to) => window.change(to), next);
    const leave = () => page.$eval('input', (box) => box.blur());
    const message = () => page.$eval('input', (box) => box.validationMessage);
    async function text() {
      await idle();
      return page.$eval('input', ({ value }) => value.replace(/\s/g, ' '));
    }
    const seen = async () => [await text(), await run(() => changes)];
    async function type(typed) {
      await page.$eval('input', (box) => (box.focus(), box.select()));
      await page.keyboard.type(typed);
    }

    beforeAll(async () => {
      browser = await (await import('puppeteer-core')).launch(launch);
      page = await browser.newPage();
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (line) => ['error', 'warn'].includes(line.type()) && faults.push(line.text()));
      await page.addScriptTag({ content: bundle(CLIENT, version) });
    });
    afterAll(() => browser?.close());
    afterEach(() => expect(faults.splice(0)).toEqual([]));

    // CI runs each case on a page that the browser rendered too.
    describe.each(process.env.EXACTMONEY_CI ? [true, false] : [true])('hydrated: %s', (hydrated) => {
      async function start(props, early) {
        await run((html) => prepare(html), hydrated ? server.html(props) : '');
        if (early) await type(early);
        await run((all) => window.start(all), props);
        await page.waitForFunction(() => window.change && document.querySelector('input[aria-invalid]'));
      }

      test.each(['money', 'snapshot', 'optional'])('an echo as %s leaves typing alone', async (echo) => {
        await start({ value: '5', echo });
        expect(await seen()).toEqual(['$5.00', []]);
        await type('1,200.5');
        expect(await seen()).toEqual(['1,200.5', ['1.00', 'incomplete', '1200.00', '1200.50']]);
        await leave();
        expect(await text()).toBe('$1,200.50');
        await type('4,50');
        await leave();
        expect(await text()).toBe('4,50');
      });

      test.each(['money', 'snapshot', 'optional'])('late echoes as %s change nothing', async (echo) => {
        await start({ value: '5', echo, late: true });
        await type('1,200x');
        await leave();
        while (await run(() => (delayed.shift()?.(), delayed.length))) expect(await text()).toBe('1,200x');
        expect(await text()).toBe('1,200x');
        await change({ value: '1' });
        expect(await text()).toBe('$1.00');
      });

      test.each([
        ['money', true],
        ['snapshot', false],
      ])('echoes as %s out of order change nothing (after leaving: %s)', async (echo, left) => {
        await start({ value: null, echo, late: true });
        await type('123');
        if (left) await leave();
        await run(() => delayed.toReversed().forEach((answer) => answer()));
        expect(await text()).toBe(left ? '$123.00' : '123');
      });

      test('a parent that debounces can load an amount that it skipped', async () => {
        await start({ value: null, echo: 'snapshot', late: true });
        await type('100');
        await leave();
        await run(() => delayed.at(-1)());
        await change({ value: '10' });
        expect(await seen()).toEqual(['$10.00', ['1.00', '10.00', '100.00']]);
      });

      test('a new value never calls onChange, and stays even when it is invalid', async () => {
        await start({ value: '500', echo: 'money', max: '100' });
        expect([await text(), await message()]).toEqual(['$500.00', 'Enter $100.00 or less.']);
        await page.focus('input');
        await leave();
        await change({ locale: 'de-DE' });
        expect(await text()).toBe('500,00 $');
        for (const [value, shown] of [
          ['7', '7,00 $'],
          ['7 EUR', '7,00 EUR'],
          ['900', '900,00 $'],
          [null, ''],
        ]) {
          await page.focus('input');
          await change({ value });
          expect(await seen()).toEqual([shown, []]);
        }
      });

      test('undefined after a value clears, and so does a new key', async () => {
        await start({ value: '5', echo: 'money' });
        await run(() => window.change({ value: undefined }));
        expect(await seen()).toEqual(['', []]);
        await type('abc');
        await change({ value: null });
        expect(await text()).toBe('abc');
        await change({ key_: 1 });
        expect(await text()).toBe('');
      });

      test('a new max, locale or currency keeps the text and its meaning', async () => {
        await start({ value: '1.234 KWD', currency: 'KWD', echo: 'money' });
        await change({ max: '1' });
        expect(await seen()).toEqual(['KWD 1.234', ['range']]);
        await change({ locale: 'de-DE' });
        await change({ max: '2000' });
        expect(await seen()).toEqual(['1,234 KWD', ['range', '1.234']]);
        await change({ currency: 'USD' });
        expect(await seen()).toEqual(['1,234 KWD', ['range', '1.234', 'currency']]);
        await change({ currency: 'EUR', value: '3 EUR' });
        expect(await seen()).toEqual(['3,00 €', ['range', '1.234', 'currency']]);
      });

      test('a locale that changes during typing does not change the amount', async () => {
        await start({ value: null, currency: 'KWD', echo: 'snapshot' });
        await type('1.2');
        await change({ locale: 'de-DE' });
        await page.keyboard.type('34');
        await leave();
        expect(await seen()).toEqual(['1,234 KWD', ['1.000', '1.200', '1.230', '1.234']]);
      });

      test('a bare number takes a new currency', async () => {
        await start({ value: '5', formatStyle: 'decimal', echo: 'money' });
        await change({ currency: 'EUR' });
        expect([...(await seen()), await run(() => last.currency.code)]).toEqual(['5.00', ['5.00'], 'EUR']);
      });

      test('a new default replaces only text that nobody has edited, and a reset brings it back', async () => {
        await start({ defaultValue: '1.234 KWD', currency: 'KWD' });
        await change({ locale: 'de-DE' });
        expect(await seen()).toEqual(['1,234 KWD', []]);
        await change({ defaultValue: '2.345 KWD' });
        expect(await seen()).toEqual(['2,345 KWD', ['2.345']]);
        await type('7');
        await leave();
        await change({ defaultValue: '3.456 KWD', locale: 'en-US' });
        expect(await text()).toBe('KWD 7.000');
        await page.click('#restore');
        expect(await seen()).toEqual(['KWD 3.456', ['2.345', '7.000', '3.456']]);
      });

      test('a reset keeps a value, and a later echo of null erases nothing', async () => {
        await start({ value: null, echo: 'money' });
        await type('8');
        await page.click('#restore');
        expect(await seen()).toEqual(['$8.00', ['8.00']]);
        await change({ max: '1' });
        expect(await seen()).toEqual(['$8.00', ['8.00', 'range']]);
      });

      test('text keeps its meaning while Suspense hides it', async () => {
        await start({ defaultValue: '1.234 KWD', currency: 'KWD' });
        await type('2.345');
        await leave();
        await change({ suspended: true });
        await change({ suspended: false, locale: 'de-DE' });
        await page.waitForFunction(() => window.box);
        expect([await text(), await run(() => String(last))]).toEqual(['2,345 KWD', '2.345']);
      });

      test('it gives the ref and bigint money, and keeps the page’s own attributes', async () => {
        await start({ big: true, inputMode: 'text', min: '0', 'aria-invalid': true });
        await type('90071992547409.93');
        const found = () => run(() => [`${typeof last.amount} ${last}`, box.inputMode, box.ariaInvalid]);
        expect(await found()).toEqual(['bigint 90071992547409.93', 'text', 'true']);
        await run(() => window.change({ inputMode: undefined, 'aria-invalid': undefined }));
        expect(await found()).toEqual(['bigint 90071992547409.93', 'decimal', 'false']);
      });

      test.runIf(version === 19).each([
        [{ defaultValue: '1.234 KWD' }, {}, 'KWD 1.234', '1.234'],
        [{ defaultValue: '1.234 KWD' }, { defaultValue: '2.345 KWD', locale: 'de-DE' }, '2,345 KWD', '2.345'],
        [{ value: null, echo: 'money' }, { locale: 'de-DE' }, '5,678 KWD', '5.678'],
        [{ value: null, echo: 'money' }, { value: null }, '', '5.678'],
      ])('a form action on %o that saves %o', async (props, saved, shown, last) => {
        await start({ ...props, saved, currency: 'KWD' });
        await type('5.678');
        await run(() => {
          window.wasReset = new Promise((resolve) => document.addEventListener('reset', () => resolve()));
        });
        await page.keyboard.press('Enter');
        await run(() => wasReset);
        await leave();
        expect([await text(), ...(await run(() => [changes.at(-1), sent]))]).toEqual([
          shown,
          last,
          ['5.678'],
        ]);
      });

      test('react-hook-form submits, sets, resets and focuses it', async () => {
        await start({ hooked: true, value: '5' });
        expect([await text(), await run(() => form.formState.isDirty)]).toEqual(['$5.00', false]);
        await type('1,200');
        await page.click('#send');
        expect([await text(), await run(() => sent)]).toEqual(['$1,200.00', ['1200.00']]);
        await run(() => form.setValue('price', amount('1')));
        expect(await text()).toBe('$1.00');
        await type('4,50');
        await page.click('#send');
        await page.waitForFunction(() => document.activeElement.name === 'price');
        expect([await text(), await run(() => sent)]).toEqual(['4,50', ['1200.00']]);
        await run(() => form.reset());
        expect(await text()).toBe('$5.00');
      });

      test('react-hook-form’s reset clears a field with no default', async () => {
        await start({ hooked: true });
        await type('12');
        await run(() => form.reset());
        expect(await text()).toBe('');
      });

      test.runIf(hydrated).each([{ value: '5', echo: 'money' }, { defaultValue: '5' }])(
        'text typed before hydration is kept and reported once: %o',
        async (props) => {
          await start(props, '12');
          expect(await seen()).toEqual(['12', ['12.00']]);
        },
      );

      test.runIf(hydrated)('react-hook-form hears of text typed before hydration', async () => {
        await start({ hooked: true, value: '5' }, '12');
        expect([await text(), await run(() => String(form.getValues('price')))]).toEqual(['12', '12.00']);
        await run(() => form.reset());
        expect(await text()).toBe('$5.00');
      });
    });
  });
});
