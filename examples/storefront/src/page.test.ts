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
    Promise.all(
      ['#sum-items', '#sum-discount', '#sum-coupon', '#sum-shipping', '#taxes', '#total'].map(text),
    );
  const focused = () => page.evaluate(() => document.activeElement.id);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const giveBack = async (id, kind, size) => {
    await page.selectOption('#refund-item', id);
    await page.check(`[name=refund-kind][value=${kind}]`);
    await page.fill('#refund-size', size);
    await page.click('#refund');
    return text('#refund-error');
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
    // The discounts leave 28.74 of tea and 77.85 of the rest, so shipping divides into 1.32 and 3.58.
    expect(await receipt()).toEqual([
      '$123.99',
      '-$12.40',
      '-$5.00',
      '$4.90',
      'Tax 2.5% on $30.06$0.75Tax 8.25% on $81.43$6.72',
      '$118.96',
    ]);
    expect(await page.locator('#shares li').allTextContents()).toEqual([
      '1 pays $39.66',
      '2 each pay $39.65',
    ]);
    expect(JSON.parse(await text('#json')).order.payable).toEqual({
      amount: '11896',
      currency: { code: 'USD', base: 10, exponent: 2 },
      scale: 2,
    });
  });

  test('takes an amount off, with tax included', async () => {
    await page.check('[name=discount-kind][value=amount]');
    await page.check('[value=included]');
    await page.fill('#line-1-tax', '19');
    // 30.79 × 19 ÷ 119 = 4.916…, and 83.10 × 8.25 ÷ 108.25 = 6.333…
    expect(await receipt()).toEqual([
      '$123.99',
      '-$10.00',
      '-$5.00',
      '$4.90',
      'Includes 19% on $25.87$4.92Includes 8.25% on $76.77$6.33',
      '$113.89',
    ]);
  });

  test('shows what a coupon took, or why it took nothing', async () => {
    const coupon = () => Promise.all(['#coupon-label', '#sum-coupon', '#coupon-error'].map(text));
    await page.fill('#coupon', ' gift150');
    expect(await coupon()).toEqual(['Coupon GIFT150', '-$111.59', '']);
    // Shipping is left: 4.90, with 2.5% of 1.48 and 8.25% of 3.42.
    expect(await text('#total')).toBe('$5.22');
    await page.fill('#coupon', 'TEA2');
    expect(await coupon()).toEqual(['Coupon', '$0.00', 'There is no such code.']);
    await page.fill('#coupon', 'TEA20');
    await page.click('#line-1-remove');
    expect(await coupon()).toEqual(['Coupon', '$0.00', 'The tea is not in your cart.']);
  });

  test('gives three for two on the cheapest items besides the tea', async () => {
    const coupon = () => Promise.all(['#coupon-label', '#sum-coupon', '#coupon-error'].map(text));
    await page.fill('#coupon', '3for2');
    // Of five items one cup is free, at 8.00 less 10%. That leaves 33.74 of tea and 70.65 of the rest,
    // so shipping divides into 1.58 and 3.32.
    expect(await receipt()).toEqual([
      '$123.99',
      '-$12.40',
      '-$7.20',
      '$4.90',
      'Tax 2.5% on $35.32$0.88Tax 8.25% on $73.97$6.10',
      '$116.27',
    ]);
    await page.fill('#line-2-quantity', '1');
    expect(await coupon()).toEqual(['Coupon', '$0.00', 'This takes three items besides the tea.']);
    // Of six items, the cup at 7.20 and one teapot at 49.05.
    await page.fill('#line-3-quantity', '5');
    expect(await coupon()).toEqual(['Coupon 3FOR2', '-$56.25', '']);
  });

  test('refunds the whole order, once', async () => {
    await page.getByRole('button', { name: 'Refund the whole order' }).press('Enter');
    // The receipt's two rates: 30.06 + 81.43, and 0.75 + 6.72.
    const listed = 'The whole order$111.49 + $7.47 tax$118.96';
    expect([await text('#refunds'), await text('#kept')]).toEqual([listed, 'The shop keeps $0.00.']);
    await press('Enter');
    expect(await text('#refund-error')).toBe('Nothing is left to refund.');
    expect(await page.getAttribute('#refund-size', 'aria-invalid')).toBe('false');
    for (const id of ['line-1', 'shipping']) {
      await page.selectOption('#refund-item', id);
      await page.click('#refund');
      expect(await text('#refund-error')).toBe('Nothing is left of this item.');
    }
    expect(await text('#refunds')).toBe(listed);
    await page.fill('#shipping', 'oops');
    expect(await page.isDisabled('#refund-all')).toBe(true);
  });

  test('refunds the rest of the order after some of it', async () => {
    await giveBack('line-2', 'quantity', '2');
    await giveBack('line-3', 'amount', '10');
    await page.getByRole('button', { name: 'Refund the rest' }).click();
    // 111.49 − 14.40 − 9.24, and 7.47 − 1.19 − 0.76.
    expect(await text('#refunds li:nth-child(3)')).toBe('The rest of the order$87.85 + $5.52 tax$93.37');
    expect(await text('#kept')).toBe('The shop keeps $0.00.');
    expect(await giveBack('line-2', 'quantity', '1')).toBe('Nothing is left of this item.');
  });

  test('refunds by quantity and by amount, and never more than is left', async () => {
    // The four cups cost 28.80 + 2.38, and the teapot 49.05 + 4.05.
    await giveBack('line-2', 'quantity', '2');
    await giveBack('line-3', 'amount', '10');
    expect(await giveBack('line-2', 'quantity', '3')).toBe('Only 2 can still be refunded.');
    expect(await giveBack('line-3', 'amount', '43.11')).toBe('Only $43.10 can still be refunded.');
    expect(await giveBack('line-3', 'amount', '0')).toBe('Use more than 0.');
    expect(await giveBack('line-3', 'amount', '1.234')).toBe('USD has 2 decimals.');
    await giveBack('line-3', 'quantity', '1');
    expect(await page.locator('#refunds li').allTextContents()).toEqual([
      '2 × Stoneware cup$14.40 + $1.19 tax$15.59',
      'Money back on Cast-iron teapot$9.24 + $0.76 tax$10.00',
      '1 × Cast-iron teapot$39.81 + $3.29 tax$43.10',
    ]);
    await giveBack('line-1', 'quantity', '1.5');
    await giveBack('line-2', 'quantity', '2');
    await giveBack('shipping', 'quantity', '1');
    expect(await giveBack('shipping', 'amount', '1')).toBe('Nothing is left of this item.');
    await page.selectOption('#locale', 'de-DE');
    expect(await text('#kept')).toBe('The shop keeps 0,00 $.');
    await page.fill('#shipping', '6');
    expect(await text('#refunds')).toBe('');
  });

  test('keeps the numbers across locale and currency, and rounds only when asked', async () => {
    await page.selectOption('#locale', 'de-DE');
    await page.selectOption('#currency', 'EUR');
    expect(await page.inputValue('#line-1-quantity')).toBe('1,5');
    expect(await text('#total')).toBe('118,96 €');

    await page.selectOption('#currency', 'JPY');
    expect(await page.inputValue('#line-1-price')).toBe('24,99');
    expect(await text('#line-1-price-error')).toBe('JPY has no decimals.');
    await page.press('#round', 'Enter');
    // 38 + 32 + 55 = 125; less 13 and 5, plus 5, is 112; 2.5% of 30 is 1, and 8.25% of 82 is 7.
    expect([await text('#total'), await focused()]).toEqual(['120 ¥', 'total']);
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
      '$118.96',
    ]);
  });

  test('no change of locale changes the total', async () => {
    // 28.74 with 0.72 of tax, and 1111144.45 with 91669.42.
    await page.fill('#line-3-price', '$1,234,567.5');
    await press('Tab', 'Tab');
    for (const locale of [...Object.keys(LOCALES), 'en-US']) {
      await page.selectOption('#locale', locale);
      expect(JSON.parse(await text('#json')).order.payable.amount, locale).toBe('120284333');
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
    expect([await page.inputValue('#line-1-price'), await text('#total')]).toEqual(['24,99', '118,96 $']);
  });

  test('keeps a name as text', async () => {
    const name = '<b>Tea</b> & "cake"';
    await page.fill('#line-1-name', name);
    expect(JSON.parse(await text('#json')).names['line-1']).toBe(name);
    expect(await page.locator('b').count()).toBe(0);
  });

  test('works by keyboard alone, and never drops focus', async () => {
    await press('Tab', 'Tab', 'ArrowDown');
    expect([await focused(), await text('#total')]).toEqual(['currency', '€118.96']);
    for (const next of ['line-2-name', 'line-3-name', 'add']) {
      if ((await focused()) === 'currency') await press('Tab');
      await press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
      expect(await focused()).toBe(next);
    }
    expect(await text('#total')).toBe('€0.00');

    await press('Enter');
    await page.keyboard.type('Honey');
    await press('Tab', '2', '0', 'ArrowLeft', '5', '0');
    expect([await focused(), await page.inputValue('#line-4-price')]).toEqual(['line-4-price', '2500']);
    // Past quantity, tax, remove, add and discount, to the kind of discount.
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowRight');
    // 2500 − 10 + 4.90 = 2494.90; 8.25% of that is 205.82925.
    expect(await text('#total')).toBe('€2,700.73');
    await press('Tab', 'Tab', 'ArrowRight', 'Tab', 'Tab', '2');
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
