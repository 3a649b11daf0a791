// Drives the built site in Chromium: tsx site/check.ts. It leaves screenshots in site/.cache/.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import sirv from 'sirv';
import { checkSandbox } from './check-sandbox.js';
import { files } from './contents.js';
import { examplesIn } from './playground/examples.js';

const path = (from: string): string => fileURLToPath(new URL(from, import.meta.url));
const server = createServer(sirv(path('dist'))).listen(0, '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim(),
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
});
const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
const problems: string[] = [];
page.on('pageerror', (error) => problems.push(error.message));
page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
await page.route(
  (url) => url.origin !== origin,
  (route) => {
    problems.push(`A request left the site: ${route.request().url()}`);
    return route.abort();
  },
);

const results = page.getByRole('list', { name: 'Results' });
const editor = page.getByRole('textbox', { name: 'Code' });

async function typeAndSee(source: string, result: string): Promise<void> {
  await editor.fill(source);
  await results.locator('samp').getByText(result).waitFor();
}

async function home(): Promise<void> {
  await page.goto(origin, { waitUntil: 'networkidle' });
  await results.getByText('$33.34').waitFor();
  await page.screenshot({ path: path('.cache/home-desktop.png') });
  await typeAndSee('6 * 7', '42');
  assert.ok(readFileSync(path('../README.md'), 'utf8').includes(await page.locator('.install').innerText()));
  const ways = await page.locator('.pitch a, .ways-in a').all();
  assert.ok(ways.length >= 5);
  for (const link of ways) {
    const href = await link.getAttribute('href');
    assert.equal((await fetch(new URL(href!, origin))).status, 200, href!);
  }
}

async function search(): Promise<void> {
  await page.goto(origin, { waitUntil: 'networkidle' });
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('#localsearch-input').fill('proration');
  await page.locator('a.result[href$="recipes.html#proration"]').click();
  await page.locator('h2#proration').waitFor();
}

async function playground(): Promise<void> {
  await page.goto(`${origin}/playground.html`, { waitUntil: 'networkidle' });
  await results.getByText("'$21.64'").waitFor();
  await results.getByText('ROUNDING_REQUIRED').waitFor();
  await page.screenshot({ path: path('.cache/playground-desktop.png') });

  await page.context().setOffline(true);
  const example = (await page.locator('.cm-line').allTextContents()).join('\n');
  await typeAndSee(example.replace('19.99', '100'), "'$108.25'");
  await typeAndSee("const tag: string = '<b>text</b>';\ntag;", '<b>text</b>');
  await typeAndSee('console.log(1n, [2])', '1n [2]');
  await typeAndSee('const = 1', 'SyntaxError');
  await typeAndSee("import fs from 'fs'; fs;", 'The playground has no fs');
  await typeAndSee('while (true);', 'stopped after');
  await page.getByRole('button', { name: 'Reset' }).click();
  await results.getByText("'$21.64'").waitFor();
  await page.context().setOffline(false);
}

async function examples(): Promise<void> {
  const all = examplesIn(readFileSync(path('playground/examples.md'), 'utf8'));
  assert.equal(await page.getByRole('option').count(), all.length + 1);
  for (const { title, code } of all) {
    await page.getByRole('combobox', { name: 'Example' }).selectOption({ label: title });
    await results.locator('samp').first().waitFor();
    const shown = await results.locator('samp').allTextContents();
    assert.deepEqual(
      shown.map((text) => text.replace(/^([A-Z_]+): .*/s, 'throws $1')),
      code.match(/(?<=; \/\/ ).+/g),
    );
  }
}

async function sharing(): Promise<void> {
  await typeAndSee("'€ 💶 ???>>>'", '💶');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.reload();
  await editor.getByText("'€ 💶 ???>>>'").waitFor();
  await page.getByRole('button', { name: 'Run' }).click();
  await results.locator('samp').getByText('💶').waitFor();
  await page.goto(`${origin}/playground.html#code=!`);
  await page.getByText('link is damaged').waitFor();
}

const sandbox = (): Promise<void> => checkSandbox(browser, origin);

async function codeWidth(): Promise<void> {
  await page.goto(`${origin}/getting-started.html`, { waitUntil: 'networkidle' });
  const block = page.locator('.vp-doc pre').first();
  const scrollsAt = async (width: number): Promise<boolean> => {
    await page.setViewportSize({ width, height: 900 });
    return block.evaluate((pre) => {
      pre.firstElementChild!.textContent = 'word '.repeat(15) + 'last.';
      return pre.scrollWidth > pre.clientWidth;
    });
  };
  for (const width of [1024, 1280, 1440, 1920]) assert.ok(!(await scrollsAt(width)), `at ${width} pixels`);
  assert.ok(await scrollsAt(375), 'Code wraps on a phone');
}

async function phoneWidth(): Promise<void> {
  await page.setViewportSize({ width: 375, height: 900 });
  for (const file of files) {
    await page.goto(`${origin}/${file.replace(/md$/, 'html')}`);
    const width = await page.evaluate('document.documentElement.scrollWidth');
    assert.equal(width, 375, `${file} is wider than a phone`);
    if (file === 'playground.md') await results.getByText("'$21.64'").waitFor();
    if (!file.includes('/')) await page.screenshot({ path: path(`.cache/${file.slice(0, -3)}-phone.png`) });
  }
}

async function llmsText(): Promise<void> {
  const text = await (await fetch(`${origin}/llms.txt`)).text();
  const links = [...text.matchAll(/\]\((.+)\)$/gm)].map(([, link]) => link);
  assert.ok(links.includes('getting-started.md'));
  for (const link of links) assert.match(await (await fetch(`${origin}/${link}`)).text(), /^# /m, link);
}

try {
  for (const step of [
    home,
    search,
    playground,
    examples,
    sharing,
    sandbox,
    codeWidth,
    phoneWidth,
    llmsText,
  ]) {
    await step();
    assert.deepEqual(problems, []);
    console.log(`ok    ${step.name}`);
  }
} finally {
  await browser.close();
  server.close();
}
