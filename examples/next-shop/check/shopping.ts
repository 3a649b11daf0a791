import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { shows } from './browser';

/** One customer's visit. The VAT is 26.85 × 7/107 = 1.7565… and 19.99 × 19/119 = 3.1916…. */
export async function goShopping(page: Page): Promise<void> {
  const press = (name: string) => page.getByRole('button', { name }).click();
  const setGiftCard = async (text: string) => {
    await page.getByLabel('Name your price').fill(text);
    await press('Set gift card');
  };

  await shows(page, '.price', ['8,95 €', '19,99 €', '1.249,00 €']);
  for (const name of ['Sencha', 'Sencha', 'Sencha', 'Two cups', 'Iron kettle']) await press(`Add ${name}`);
  await press('Remove 1 × Iron kettle');

  for (const [text, message] of Object.entries({
    '25.50': 'Write an amount such as 25,50.',
    '25,505': 'Use at most two decimals.',
    '4,99': 'Choose from 5,00 € to 2.000,00 €.',
  })) {
    await setGiftCard(text);
    await shows(page, '#gift-card-error', [message]);
  }
  await setGiftCard('1.000,5');
  assert.equal(await page.getByLabel('Name your price').inputValue(), '1.000,50\u00a0€');
  await shows(page, '#cart dd', ['26,85 €', '19,99 €', '1.000,50 €', '1.047,34 €']);

  await press('Price my order');
  await shows(page, '#quote div', ['Net1.042,39 €', 'VAT 7%1,76 €', 'VAT 19%3,19 €', 'To pay1.047,34 €']);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, caret: 'initial' });

  await press('Remove Gift card');
  await shows(page, '#quote div', []);
}
