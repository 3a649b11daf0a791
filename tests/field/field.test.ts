import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { readManifest, root } from '../../tooling/repository.js';
import { ASKED, BROWSERS, mount } from './browsers.js';

const US = { locale: 'en-US', currency: 'USD' };
const DINARS = { locale: 'en-US', currency: 'KWD', style: 'decimal' };

// `shown` is without marks of direction, and with plain spaces.
const LOCALES = [
  { ...US, typed: '1,234.5', shown: /^\$1,234\.50$/, slip: '4,50', pad: '4.5' },
  { locale: 'de-DE', currency: 'EUR', typed: '1.234,5', shown: /^1\.234,50 €$/, slip: '4.50', pad: '4,5' },
  {
    locale: 'fr-CH',
    currency: 'CHF',
    typed: "1'234.5",
    shown: /^1[ '’]234\.50 CHF$/,
    slip: "4'50",
    pad: '4,5',
  },
  {
    locale: 'ar-EG',
    currency: 'EGP',
    typed: '١٬٢٣٤٫٥',
    shown: /^١٬٢٣٤٫٥٠ ج\.م\.$/,
    slip: '٤٬٥٠',
    pad: '4٫5',
  },
];

for (const { name, options: launch } of BROWSERS) {
  describe.runIf(ASKED)(`the field in ${name}`, () => {
    let browser, page;
    const faults = [];
    const run = (task, ...args) => page.evaluate(task, ...args);
    const type = (text) => page.keyboard.type(text);
    const press = (key) => page.keyboard.press(key);
    const leave = () => press('Tab');
    const enter = () => run(() => box.focus());
    const seen = () =>
      run(() => [box.value.replace(/\p{Cf}/gu, '').replace(/\s/g, ' '), outcome(field.state)]);
    const marks = () => run(() => [box.ariaInvalid, box.form.checkValidity()]);
    const update = (changes) =>
      run(({ currency, ...rest }) => {
        field.update(currency ? { ...rest, currency: exactmoney.currencies[currency] } : rest);
      }, changes);

    async function start(options, attributes = '') {
      await run(mount, options, attributes);
      await enter();
    }
    async function control(key) {
      await page.keyboard.down('Control');
      await press(key);
      await page.keyboard.up('Control');
    }
    async function pressPadDecimal() {
      // WebDriver's code for that key. Puppeteer's own name for it means Delete in Chromium.
      if (name === 'Firefox') return press('\ue028');
      const session = await page.createCDPSession();
      const key = { key: '.', code: 'NumpadDecimal', windowsVirtualKeyCode: 110, isKeypad: true };
      await session.send('Input.dispatchKeyEvent', { type: 'keyDown', text: '.', ...key });
      return session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
    }
    /** Shows each draft in turn, and commits the last. WebDriver has no input method, so Firefox gets its events. */
    async function compose(drafts, afterEachDraft) {
      const session = name === 'Chromium' && (await page.createCDPSession());
      if (!session) await run(() => box.dispatchEvent(new CompositionEvent('compositionstart')));
      for (const text of drafts) {
        const caret = { selectionStart: text.length, selectionEnd: text.length };
        if (session) await session.send('Input.imeSetComposition', { text, ...caret });
        else {
          await run((data) => {
            box.value = data;
            const inputType = 'insertCompositionText';
            box.dispatchEvent(new InputEvent('input', { data, inputType, isComposing: true }));
          }, text);
        }
        await afterEachDraft(text);
      }
      if (session) await session.send('Input.insertText', { text: drafts.at(-1) });
      else await run(() => box.dispatchEvent(new CompositionEvent('compositionend')));
    }

    beforeAll(async () => {
      if (!launch.executablePath) throw new Error(`The browser tests need ${name} on PATH.`);
      const puppeteer = await import('puppeteer-core');
      browser = await puppeteer.launch(launch);
      page = await browser.newPage();
      page.on('pageerror', (error) => faults.push(error.message));
      await page.addScriptTag({ content: readFileSync(join(root, readManifest(root).unpkg), 'utf8') });
    });
    afterAll(() => browser?.close());
    afterEach(() => expect(faults.splice(0)).toEqual([]));

    describe.each(LOCALES)('in $locale', ({ locale, currency, typed, shown, slip, pad }) => {
      const formatted = [expect.stringMatching(shown), '1234.50'];

      test('typing is left alone, and formatted on leaving', async () => {
        await start({ locale, currency });
        await type(typed);
        expect(await seen()).toEqual([typed, '1234.50']);
        await leave();
        expect(await seen()).toEqual(formatted);
        expect(await run(() => [...new Set(changes)])).toEqual(['1.00', 'incomplete', '1234.00', '1234.50']);
      });

      test('a pasted slip is invalid on leaving, and stays', async () => {
        await start({ locale, currency });
        await run((text) => Object.assign(other, { value: text }).focus(), slip);
        await control('a');
        await control('c');
        await enter();
        await control('v');
        expect([await seen(), await marks()]).toEqual([
          [slip, 'incomplete'],
          ['false', false],
        ]);
        await leave();
        expect([await seen(), await marks()]).toEqual([
          [slip, 'separator'],
          ['true', false],
        ]);
      });

      test('the number pad types the decimal mark, and undo and redo work', async () => {
        await start({ locale, currency });
        await type('45');
        await press('ArrowLeft');
        await pressPadDecimal();
        expect(await seen()).toEqual([pad, '4.50']);
        await control('z');
        expect(await seen()).toEqual(['45', '45.00']);
        await page.keyboard.down('Shift');
        await control('Z');
        await page.keyboard.up('Shift');
        expect(await seen()).toEqual([pad, '4.50']);
      });

      test('composition is not disturbed', async () => {
        await start({ locale, currency });
        await compose(['１', '１２'], async (draft) => {
          await run(() => field.set(field.state.value));
          expect((await seen())[0]).toBe(draft);
        });
        expect(await seen()).toEqual(['１２', '12.00']);
      });
    });

    test('Enter submits valid text as typed, and no other', async () => {
      await start({ ...US, max: '5000' }, 'required');
      await type(' ');
      await press('Enter');
      await type('4,50');
      await press('Enter');
      expect(await run(() => [sent, outcome(field.state), box.validationMessage])).toEqual([
        [],
        'separator',
        'Enter an amount like $1,234.00.',
      ]);
      await type('0');
      await press('Enter');
      await update({ max: '10' });
      expect(await run(() => [sent, box.validationMessage])).toEqual([[' 4,500'], 'Enter $10.00 or less.']);
    });

    test('a new locale rewrites the text, and undo does not bring back the old', async () => {
      await start(DINARS);
      await type('1.234');
      await leave();
      await update({ locale: 'de-DE' });
      expect(await seen()).toEqual(['1,234', '1.234']);
      await enter();
      await control('z');
      expect((await seen())[1]).toBe('1.234');
    });

    test('a new locale waits for the typing, but not past the submit', async () => {
      await start(DINARS);
      await type('1.2');
      await update({ locale: 'de-DE' });
      await type('34');
      expect(await seen()).toEqual(['1.234', '1.234']);
      await press('Enter');
      expect(await run(() => sent)).toEqual(['1,234']);
    });

    test('a new locale waits too where the user has not yet typed', async () => {
      await start(DINARS, 'value="1.234"');
      await update({ locale: 'de-DE' });
      await press('End');
      await press('Backspace');
      await type('5');
      expect(await seen()).toEqual(['1.235', '1.235']);
    });

    test('text typed over the old is in the new locale, and undo brings back the old meaning', async () => {
      await start(DINARS, 'value="1.234"');
      await update({ locale: 'de-DE' });
      await control('a');
      await type('5.678');
      expect(await seen()).toEqual(['5.678', '5678.000']);
      await control('z');
      expect(await seen()).toEqual(['1.234', '1.234']);
    });

    test('a slip stays one under a new locale, until it is edited', async () => {
      await start(US);
      await type('4,50');
      await leave();
      await update({ locale: 'de-DE' });
      expect(await seen()).toEqual(['4,50', 'separator']);
      await enter();
      await press('End');
      await press('Backspace');
      expect(await seen()).toEqual(['4,5', '4.50']);
    });

    test('a new currency takes a bare number, but not dollars', async () => {
      await run(mount, DINARS, 'value="8"');
      await update({ currency: 'USD' });
      expect(await seen()).toEqual(['8.00', '8.00']);
      await update({ style: 'currency' });
      await update({ currency: 'CAD' });
      expect(await seen()).toEqual(['$8.00', 'currency']);
      await update({ currency: 'USD' });
      expect(await seen()).toEqual(['$8.00', '8.00']);
    });

    test('set ignores an echo, and shows any other amount whole', async () => {
      await start(US);
      await run(() => field.update({ onChange: ({ value }) => field.set(value) }));
      await type('1,2');
      await leave();
      expect(await seen()).toEqual(['1,2', 'separator']);
      await enter();
      await run(() => field.set(exactmoney.money('7', all.currency).toJSON()));
      expect(await seen()).toEqual(['$7.00', '7.00']);
      await run(() => field.set('1.999'));
      expect(await seen()).toEqual(['$1.999', 'decimals']);
      await leave();
      await run(() => field.set(null));
      expect(await seen()).toEqual(['', 'empty']);
    });

    test('set(undefined) leaves text that has no value, and clears a value', async () => {
      await run(mount, { ...US, max: '10' }, 'value="500"');
      await run(() => field.set(undefined));
      expect(await seen()).toEqual(['500', 'range']);
      await update({ max: '1000' });
      await run(() => field.set(undefined));
      expect(await seen()).toEqual(['', 'empty']);
    });

    test.each([
      [US, '19.999', 'Enter an amount like $1,234.00, with at most 2 decimals.'],
      [{ ...US, scale: 1 }, '19.99', 'Enter an amount like $1,234.00, with at most 1 decimal.'],
      [{ ...US, currency: 'JPY' }, '19.5', 'Enter an amount like ¥1,234, with no decimals.'],
      [{ ...US, currency: 'ETH', style: 'decimal' }, 'x', 'Enter an amount like 0.001.'],
      [
        { ...US, currency: 'GBP' },
        '4,082 GBp',
        'GBp may mean pence or cents. Enter what that comes to in GBP, like £1,234.00.',
      ],
    ])('with %j, the message for %s is: %s', async (options, text, message) => {
      await run(mount, options, `value="${text}"`);
      expect(await run(() => box.validationMessage)).toBe(message);
    });

    test("validity follows a script's value at once, and a new default", async () => {
      await run(mount, { ...US, max: '10' }, '');
      await run(() => (box.defaultValue = '500'));
      expect(await marks()).toEqual(['true', false]);
      const after = (text) => run((value) => ((box.value = value), box.form.checkValidity()), text);
      expect([await after('5'), await after('11'), await run(() => changes)]).toEqual([
        true,
        false,
        ['range', '5.00', 'range'],
      ]);
    });

    test('text that nothing announced is checked on submit, unless the form opts out', async () => {
      await run(mount, { ...US, max: '10' }, '');
      const submit = (text) =>
        run((value) => {
          box.setRangeText(value, 0, box.value.length);
          box.form.requestSubmit();
          return [sent.splice(0), box.validity.valid];
        }, text);
      expect(await submit('500')).toEqual([[], false]);
      expect((await submit('5'))[1]).toBe(true);
      expect(await submit('5')).toEqual([['5'], true]);
      await run(() => (box.form.noValidate = true));
      expect(await submit('500')).toEqual([['500'], false]);
    });

    test('a default that has been there for a while keeps its locale', async () => {
      await run(mount, DINARS, '');
      await run(() => (box.defaultValue = '2.345'));
      await page.waitForFunction(() => changes.length > 0);
      await update({ locale: 'de-DE' });
      expect(await seen()).toEqual(['2,345', '2.345']);
    });

    test('a default that was rewritten long before its locale came is put right', async () => {
      await run(mount, DINARS, 'value="1.234"');
      await run(() => ((box.defaultValue = '1,234'), box.form.reset()));
      await page.waitForFunction(() => box.value === '1,234.000');
      await run(() => {
        field.destroy();
        window.field = exactmoney.input.moneyInput(box, { ...all, locale: 'de-DE' });
      });
      expect([await seen(), await run(() => changes.at(-1))]).toEqual([['1,234', '1.234'], '1.234']);
    });

    test('a refused call changes nothing', async () => {
      await run(mount, US, 'value="5"');
      const codes = await run(() =>
        [
          () => field.set(exactmoney.money('1', exactmoney.currencies.EUR)),
          () => field.update({ locale: 'de-DE', min: 'x' }),
          () => field.update({ precision: 2 }),
        ].map((call) => {
          try {
            return call();
          } catch (error) {
            return error.code;
          }
        }),
      );
      await update({});
      expect([codes, await seen()]).toEqual([
        ['CURRENCY_MISMATCH', 'INVALID_AMOUNT', 'INVALID_ARGUMENT'],
        ['$5.00', '5.00'],
      ]);
    });

    test('a reset reads the default in the locale that it was written for', async () => {
      await start(DINARS, 'value="1.234"');
      await type('x');
      await update({ locale: 'de-DE' });
      await page.click('#restore');
      await page.waitForFunction(() => box.value === '1,234');
      expect([await run(() => changes.at(-1)), await marks()]).toEqual(['1.234', ['false', true]]);
      expect(await run(() => (field.set('9'), box.form.reset(), outcome(field.state)))).toBe('1.234');
    });

    test('text that arrives without the focus, as from autofill, is finished text', async () => {
      await run(mount, { locale: 'de-DE', currency: 'EUR' }, '');
      const fill = (value) =>
        run((text) => {
          box.value = text;
          for (const event of ['input', 'change']) box.dispatchEvent(new Event(event));
        }, value);
      await fill('19.99');
      expect(await seen()).toEqual(['19.99', 'separator']);
      await fill('19,9');
      expect(await seen()).toEqual(['19,90 €', '19.90']);
    });

    test.each([
      [{}, '', 'text'],
      [{ min: '-5' }, '', 'text'],
      [{ min: '0' }, '', 'decimal'],
      [{ min: '0', currency: 'JPY' }, '', 'numeric'],
      [{}, 'inputmode="decimal"', 'decimal'],
    ])('with %j and <input %s>, inputmode is %s', async (options, attributes, mode) => {
      await run(mount, { ...US, ...options }, attributes);
      expect(await run(() => box.inputMode)).toBe(mode);
    });

    test('destroy puts the element back', async () => {
      await start(US, 'aria-invalid="grammar"');
      await type('x');
      await run(() => field.destroy());
      await type('y');
      expect(
        await run(() => [box.outerHTML, box.validity.valid, changes, Object.hasOwn(box, 'value')]),
      ).toEqual(['<input id="price" name="price" aria-invalid="grammar">', true, ['text'], false]);
    });

    test('a new field on the same element keeps the meaning of its text', async () => {
      await run(mount, DINARS, 'value="1.234"');
      await run(() => {
        field.destroy();
        window.field = exactmoney.input.moneyInput(box, { ...all, locale: 'de-DE' });
      });
      expect(await seen()).toEqual(['1,234', '1.234']);
    });
  });
}
