import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { LOCALES } from './cart.js';
import { launch } from './launch.test-helper.js';

const asked = process.env.EXACTMONEY_CI === '1' || process.env.EXACTMONEY_BROWSER === '1';

function findChromium() {
  const found = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, 'chromium'), join(folder, 'chromium-browser')])
    .find((path) => existsSync(path));
  if (!found) throw new Error('The browser test needs chromium on PATH.');
  return found;
}

describe.runIf(asked)('the storefront in Chromium', () => {
  let server, browser, page, faults;
  const text = async (selector) => (await page.textContent(selector)).replaceAll(/\s/g, ' ');
  const receipt = () =>
    Promise.all(['#sum-items', '#sum-discount', '#sum-shipping', '#sum-tax', '#total'].map(text));
  const focused = () => page.evaluate(() => document.activeElement.id);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
      ],
    });
    server = await launch(0);
  });
  afterAll(async () => {
    server?.stop();
    await browser?.close();
  });
  beforeEach(async () => {
    faults = [];
    page = await browser.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => request.url().startsWith(server.url) || faults.push(request.url()));
    await page.goto(server.url);
  });
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  test('prices, splits and stores the sample', async () => {
    // 37.49 + 32.00 + 54.50 = 123.99; less 12.40, plus 4.90, is 116.49; 8.25% of that is 9.610425.
    expect(await receipt()).toEqual(['$123.99', '-$12.40', '$4.90', '$9.61', '$126.10']);
    expect(await page.locator('#shares li').allTextContents()).toEqual([
      '1 pays $42.04',
      '2 each pay $42.03',
    ]);
    expect(JSON.parse(await text('#json')).order.payable).toEqual({
      amount: '12610',
      currency: { code: 'USD', base: 10, exponent: 2 },
      scale: 2,
    });
  });

  test('takes an amount off, with tax included', async () => {
    await page.check('[value=amount]');
    await page.check('[value=included]');
    await page.fill('#tax', '19');
    // 118.89 × 19 ÷ 119 = 18.982…
    expect(await receipt()).toEqual(['$123.99', '-$10.00', '$4.90', '$18.98', '$118.89']);
  });

  test('keeps the numbers across locale and currency, and rounds only when asked', async () => {
    await page.selectOption('#locale', 'de-DE');
    await page.selectOption('#currency', 'EUR');
    expect(await page.inputValue('#line-1-quantity')).toBe('1,5');
    expect(await text('#total')).toBe('126,10 €');

    await page.selectOption('#currency', 'JPY');
    expect(await page.inputValue('#line-1-price')).toBe('24,99');
    expect(await text('#line-1-price-error')).toBe('JPY has no decimals.');
    await page.press('#round', 'Enter');
    // 38 + 32 + 55 = 125; less 13, plus 5, is 117; 8.25% of that is 9.6525.
    expect([await text('#total'), await focused()]).toEqual(['127 ¥', 'total']);
  });

  test('shows a bad price’s error beside it, and no figure until it is fixed', async () => {
    const price = page.getByLabel('Price of Stoneware cup');
    await price.fill('8.o0');
    expect(await price.getAttribute('aria-invalid')).toBe('true');
    const error = `#${await price.getAttribute('aria-describedby')}`;
    expect(await text(error)).toBe('Type an amount like 1,234.50.');
    const [field, message] = [await price.boundingBox(), await page.locator(error).boundingBox()];
    expect(Math.abs(message.y - field.y - field.height)).toBeLessThan(16);
    expect(await text('main')).not.toMatch(/\$|"amount"/);

    await price.fill('8');
    expect([await price.getAttribute('aria-invalid'), await text(error), await text('#total')]).toEqual([
      'false',
      '',
      '$126.10',
    ]);
  });

  test('no change of locale changes the total', async () => {
    // 37.49 + 32.00 + 1234567.50 − 123463.70 + 4.90 = 1111178.19, and 8.25% of that is 91672.20.
    await page.fill('#line-3-price', '$1,234,567.5');
    await press('Tab', 'Tab');
    for (const locale of [...Object.keys(LOCALES), 'en-US']) {
      await page.selectOption('#locale', locale);
      expect(JSON.parse(await text('#json')).order.payable.amount, locale).toBe('120285039');
    }
  });

  test.each(['1.234', '4,50'])('the slip %s does not become a price under another locale', async (slip) => {
    await page.fill('#line-1-price', slip);
    await press('Tab');
    await page.selectOption('#locale', 'de-DE');
    expect([await page.inputValue('#line-1-price'), await text('#notice')]).toEqual([
      slip,
      'Fix the marked field to see the total.',
    ]);
  });

  test('a visit to a currency without decimals loses nothing', async () => {
    await page.selectOption('#currency', 'JPY');
    await page.selectOption('#locale', 'de-DE');
    await page.selectOption('#currency', 'KWD');
    await page.selectOption('#currency', 'USD');
    expect([await page.inputValue('#line-1-price'), await text('#total')]).toEqual(['24,99', '126,10 $']);
  });

  test('keeps a name as text', async () => {
    const name = '<b>Tea</b> & "cake"';
    await page.fill('#line-1-name', name);
    expect(JSON.parse(await text('#json')).names['line-1']).toBe(name);
    expect(await page.locator('b').count()).toBe(0);
  });

  test('works by keyboard alone, and never drops focus', async () => {
    await press('Tab', 'Tab', 'ArrowDown');
    expect([await focused(), await text('#total')]).toEqual(['currency', '€126.10']);
    for (const next of ['line-2-name', 'line-3-name', 'add']) {
      if ((await focused()) === 'currency') await press('Tab');
      await press('Tab', 'Tab', 'Tab', 'Enter');
      expect(await focused()).toBe(next);
    }
    expect(await text('#total')).toBe('€0.00');

    await press('Enter');
    await page.keyboard.type('Honey');
    await press('Tab', '2', '0', 'ArrowLeft', '5', '0');
    expect([await focused(), await page.inputValue('#line-4-price')]).toEqual(['line-4-price', '2500']);
    // Past quantity, remove, add and discount, to the kind of discount.
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowRight');
    // 2500 − 10 + 4.90 = 2494.90; 8.25% of that is 205.82925.
    expect(await text('#total')).toBe('€2,700.73');
    await press('Tab', 'Tab', 'Tab', 'ArrowRight', 'Tab', '2');
    expect(await text('#shares')).toBe('2 each pay €1,247.45');
  });

  test.each([360, 700, 1050])('does not scroll sideways at %i px', async (width) => {
    await page.setViewportSize({ width, height: 740 });
    await page.fill('#line-1-name', 'W'.repeat(200));
    for (const price of ['24.99', '9'.repeat(40), 'oops']) {
      await page.fill('#line-1-price', price);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), price).toBe(width);
    }
  });
});
