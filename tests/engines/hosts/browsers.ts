// A browser opens a page on 127.0.0.1, and the page posts back what its script logs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { TIME_LIMIT, type Host } from './host.js';
import { versionOf } from './runtimes.js';

const CHROMIUM_FLAGS = [
  '--headless',
  // Containers lack what the sandbox needs, and the only page is our own.
  '--no-sandbox',
  '--disable-gpu',
  '--disable-dev-shm-usage',
  '--no-first-run',
  '--no-default-browser-check',
  '--no-pings',
  '--no-proxy-server',
  '--disable-background-networking',
  '--disable-breakpad',
  '--disable-component-update',
  '--disable-default-apps',
  '--disable-domain-reliability',
  '--disable-extensions',
  '--disable-sync',
  '--disable-hang-monitor',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

const FIREFOX_PREFS = {
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.search.update': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.max_script_run_time': 0,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  // With no name resolved, whatever this list misses has nowhere to go.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
};

// The charset is deliberately not UTF-8: the library must not depend on it.
const PAGE = `<!doctype html><meta charset="windows-1252">
<script>
  console.log = (body) => fetch('/log', { method: 'POST', body });
  onerror = (message) => fetch('/error', { method: 'POST', body: message });
  const before = new Set(Object.getOwnPropertyNames(window));
</script>
<script src="/library.js"></script>
<script>const addedGlobals = Object.getOwnPropertyNames(window).filter((name) => !before.has(name));</script>
<script src="/suite.js" charset="utf-8"></script>`;

type Arguments = (profile: string, url: string) => string[];

async function visit(command: string, args: Arguments, file: string, library?: string): Promise<string> {
  const files = new Map<string | undefined, string | Buffer>([
    ['/', PAGE],
    ['/library.js', library ? readFileSync(library) : ''],
    ['/suite.js', readFileSync(file)],
  ]);
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const profile = mkdtempSync(join(dirname(file), 'profile-'));
  const child = spawn(command, args(profile, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`), {
    env: { ...process.env, HOME: profile, MOZ_CRASHREPORTER_DISABLE: '1' },
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: TIME_LIMIT,
  });
  let log = '';
  child.stderr.on('data', (chunk) => (log = `${log}${chunk}`.slice(-2000)));
  const ended = once(child, 'exit');
  try {
    return await new Promise<string>((resolve, reject) => {
      ended.then(() => reject(new Error(`${command} ended with no result\n${log}`)), reject);
      server.on('request', (request, response) => {
        if (request.method === 'POST') {
          const settle = request.url === '/log' ? resolve : (message: string) => reject(new Error(message));
          text(request).then(settle, reject);
        } else {
          const type = request.url === '/' ? 'text/html' : 'text/javascript';
          response
            .writeHead(files.has(request.url) ? 200 : 404, { 'content-type': type })
            .end(files.get(request.url));
        }
      });
    });
  } finally {
    child.kill();
    server.close().closeAllConnections();
    await ended;
    child.stderr.destroy();
  }
}

function browser(name: string, command: string, args: Arguments): (library?: string) => Host {
  return (library) => ({
    name: library ? `${name}, <script>` : name,
    hasIntl: true,
    version: () => versionOf(command),
    run: (file) => visit(command, args, file, library),
  });
}

/** Given the path of the `<script>` build, the page loads that first. */
export const chromium = browser('Chromium', 'chromium', (profile, url) => [
  ...CHROMIUM_FLAGS,
  `--user-data-dir=${profile}`,
  url,
]);

/** Given the path of the `<script>` build, the page loads that first. */
export const firefox = browser('Firefox', 'firefox-esr', (profile, url) => {
  const prefs = Object.entries(FIREFOX_PREFS).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, 'user.js'), prefs.join('\n'));
  return ['--headless', '--no-remote', '--profile', profile, url];
});
