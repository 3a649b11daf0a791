// The browsers that drive the field, and the form that they are given.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The browser tests take a minute, so `npm test` runs them only when asked. */
export const ASKED = process.env.EXACTMONEY_CI === '1' || process.env.EXACTMONEY_BROWSER === '1';

function onPath(command: string): string | undefined {
  const paths = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command));
  return paths.find((path) => existsSync(path));
}

// Neither browser can resolve a name, so nothing leaves the machine.
export const BROWSERS = [
  {
    name: 'Chromium',
    options: {
      browser: 'chrome',
      executablePath: onPath('chromium'),
      args: ['--no-sandbox', '--disable-gpu', '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND'],
    },
  },
  {
    name: 'Firefox',
    options: {
      browser: 'firefox',
      executablePath: onPath('firefox-esr'),
      extraPrefsFirefox: { 'network.dns.disabled': true, 'network.proxy.type': 0 },
    },
  },
];

/** Runs in the page. Makes the form afresh, with a field on `#price`. */
export function mount({ currency, ...options }, attributes) {
  const { money, currencies, input } = window.exactmoney;
  document.body.innerHTML = `<form><input id="price" name="price" ${attributes}><input id="other">
    <button id="send">Send</button><button id="restore" type="reset">Reset</button></form>`;
  const box = document.querySelector('#price');
  const [changes, sent] = [[], []];
  const outcome = ({ status, value, error }) => value?.toString() ?? error?.reason ?? status;
  const onChange = (state) => changes.push(outcome(state));
  const all = { money, currency: currencies[currency], onChange, ...options };
  box.form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(new FormData(box.form).get('price'));
  });
  Object.assign(window, { box, changes, sent, outcome, all, field: input.moneyInput(box, all) });
}
