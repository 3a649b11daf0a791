// The field on whole pages: under React, under Vue, and in the browser's history.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { readManifest, root } from '../../tooling/repository.js';
import { ASKED, BROWSERS } from './browsers.js';
import { reactApp, vueApp } from './recipes.js';

const { options: launch } = BROWSERS[0];

describe.runIf(ASKED)('in Chromium', () => {
  let browser, page;
  const faults = [];
  const run = (task, ...args) => page.evaluate(task, ...args);
  const text = () => page.$eval('input', ({ value }) => value.replace(/\s/g, ' '));

  async function open(content) {
    page = await browser.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    if (content) await page.addScriptTag({ content });
  }
  async function retype(typed) {
    await page.$eval('input', (box) => (box.focus(), box.select()));
    await page.keyboard.type(typed);
    await page.$eval('input', (box) => box.blur());
  }

  beforeAll(async () => {
    const puppeteer = await import('puppeteer-core');
    const args = launch.args.map((arg) => arg.replace('~NOTFOUND', '$&, EXCLUDE 127.0.0.1'));
    // Without that cache, going back loads the page anew and restores the form.
    browser = await puppeteer.launch({ ...launch, args: [...args, '--disable-features=BackForwardCache'] });
  });
  afterAll(() => browser?.close());
  afterEach(() => expect(faults.splice(0)).toEqual([]));

  describe.each([
    { hydrate: true, style: 'currency' },
    { hydrate: true, style: 'decimal' },
    { hydrate: false, style: 'currency' },
  ])(
    'a field made in a React effect (hydrated: $hydrate, default in the $style style)',
    ({ hydrate, style }) => {
      /** Waits for React's effects, and then for longer than a new default does. */
      async function settle(expected) {
        await page.waitForFunction(
          (all) => Object.keys(all).every((key) => window.shop?.[key] === all[key]),
          {},
          expected,
        );
        await run(() => new Promise((resolve) => setTimeout(resolve, 200)));
      }
      async function change(next, inTransition) {
        await run(
          (to, slow) => (slow ? startTransition(() => window.change(to)) : window.change(to)),
          next,
          inTransition,
        );
        await settle(next);
      }
      async function save(saved = {}) {
        await run((next) => {
          window.saved = next;
          window.wasReset = new Promise((resolve) => document.addEventListener('reset', () => resolve()));
        }, saved);
        await page.click('button');
        await run(() => wasReset);
        await settle(saved);
      }
      const seen = async () => [await text(), await run(() => changes)];

      beforeAll(() => open(reactApp()));
      beforeEach(async () => {
        await run((...args) => start(...args), hydrate, style);
        await page.waitForFunction(() => window.shop);
      });

      test.each([false, true])('a new locale keeps the value (in a transition: %s)', async (inTransition) => {
        await change({ locale: 'de-DE' }, inTransition);
        expect(await seen()).toEqual(['1,234 KWD', []]);
        await change({ locale: 'en-US' }, inTransition);
        expect(await seen()).toEqual(['KWD 1.234', []]);
      });

      test('a reset after a new locale brings back the same default', async () => {
        await retype('5');
        await change({ locale: 'de-DE' });
        await save();
        expect(await seen()).toEqual(['1,234 KWD', ['5.000', '1.234']]);
        expect(await run(() => sent)).toEqual(['5,000\u00a0KWD']);
      });

      test('a new locale after a reset keeps the value', async () => {
        await retype('5');
        await save({ price: '2.345' });
        await change({ locale: 'de-DE' });
        expect(await seen()).toEqual(['2,345 KWD', ['5.000', '2.345']]);
      });

      test.each(['1.234', '2.345'])(
        'an action may change the locale, with a default of %s',
        async (price) => {
          await retype('5');
          await save({ locale: 'de-DE', price });
          expect(await seen()).toEqual([`${price.replace('.', ',')} KWD`, ['5.000', price]]);
        },
      );
    },
  );

  describe('the Vue recipe', () => {
    const seen = async () => [await text(), await run(() => price.value?.toString())];
    beforeAll(() => open(vueApp()));

    test.each([
      ['max', () => field.update({ max: '10' })],
      ['currency', () => field.update({ currency: CAD })],
    ])('keeps text that a new %s makes invalid, until null clears it', async (_, update) => {
      await run(() => start());
      await retype('500');
      expect(await seen()).toEqual(['$500.00', '500.00']);
      await run(update);
      expect(await seen()).toEqual(['$500.00', undefined]);
      await run(() => (price.value = null));
      expect(await seen()).toEqual(['', undefined]);
    });
  });

  test('text that is restored after going back is validated', async ({ onTestFinished }) => {
    const script = readFileSync(join(root, readManifest(root).unpkg), 'utf8');
    const form = `<form><input name="price"></form><script src="/library.js"></script><script>
      const { money, currencies, input } = exactmoney;
      input.moneyInput(document.forms[0].price, { money, currency: currencies.USD, locale: 'en-US', max: '10' });
    </script>`;
    const server = createServer(({ url }, response) => {
      const isScript = url === '/library.js';
      response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
      response.end(isScript ? script : url === '/' ? form : 'Elsewhere');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const home = `http://127.0.0.1:${server.address().port}/`;

    await open();
    await page.goto(home);
    await retype('500');
    await run(() => (window.isFirstVisit = true));
    await page.goto(`${home}elsewhere`);
    await page.goBack();
    await page.waitForFunction(() => document.forms[0]?.price.validationMessage, { timeout: 10_000 });
    const found = await page.$eval('input', (box) => [
      box.value,
      box.validationMessage,
      !window.isFirstVisit,
    ]);
    expect(found).toEqual(['500', 'Enter $10.00 or less.', true]);
  });
});
