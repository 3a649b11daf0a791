import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';

/** Runs `next dev` or `next start` on a free port for as long as `use` takes. */
export async function withServer(mode: string, use: (url: string) => Promise<void>): Promise<void> {
  const offline = new URL('offline.js', import.meta.url);
  const server = spawn(
    process.execPath,
    ['scripts/next.js', mode, '--hostname', '127.0.0.1', '--port', '0'],
    {
      // The server's own language differs from the browser's, as it does in most deployments.
      env: { ...process.env, LC_ALL: 'en_US.UTF-8', NODE_OPTIONS: `--import=${offline.href}` },
    },
  );
  const exited = once(server, 'exit');
  let log = '';
  try {
    const url = await new Promise<string>((resolve, reject) => {
      const hear = (chunk: Buffer) => {
        log += stripVTControlCharacters(chunk.toString());
        const address = /http:\/\/127\.0\.0\.1:\d+/.exec(log);
        if (address && log.includes('Ready')) resolve(address[0]);
      };
      server.stdout.on('data', hear);
      server.stderr.on('data', hear);
      server.on('exit', () => reject(new Error(`next ${mode} ended before it was ready.`)));
    });
    await use(url);
  } catch (error) {
    console.error(log);
    throw error;
  } finally {
    server.kill();
    await exited;
  }
}
