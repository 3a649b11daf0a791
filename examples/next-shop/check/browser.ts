import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { chromium, type Page } from 'playwright-core';

const executablePath = process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();

export const browser = await chromium.launch({
  executablePath,
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
});

/** Opens a page in a German browser, takes the steps, and gives every warning and error that it saw. */
export async function visit(url: string, steps?: (page: Page) => Promise<void>): Promise<string[]> {
  const page = await browser.newPage({ locale: 'de-DE', viewport: { width: 1120, height: 640 } });
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) faults.push(message.text());
  });
  try {
    const response = await page.goto(url, { waitUntil: 'networkidle', timeout: 120_000 });
    assert.equal(response?.status(), 200, url);
    await steps?.(page);
    return faults;
  } finally {
    await page.close();
  }
}

/** Waits for the elements to hold these texts. A no-break space counts as a space. */
export async function shows(page: Page, selector: string, expected: string[]): Promise<void> {
  for (let tries = 300; ; tries--) {
    const texts = (await page.locator(selector).allTextContents()).map((text) => text.replace(/\s/g, ' '));
    if (tries === 0 || texts.join('\n') === expected.join('\n')) return assert.deepEqual(texts, expected);
    await page.waitForTimeout(100);
  }
}
