import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const MAIN = fileURLToPath(new URL('../dist/main.js', import.meta.url));

/** Starts the built server as a user would, and waits for it to print its address. */
export function launch(port: number): Promise<{ url: string; output: string; stop: () => void }> {
  const child = spawn(process.execPath, [MAIN], { env: { ...process.env, PORT: String(port) } });
  return new Promise((resolve, reject) => {
    let output = '';
    const hear = (chunk: Buffer) => {
      output += chunk.toString();
      const url = /is at (\S+) /.exec(output)?.[1];
      if (url) resolve({ url, output, stop: () => void child.kill() });
    };
    child.stdout.on('data', hear);
    child.stderr.on('data', hear);
    child.on('close', () => reject(new Error(`The server stopped: ${output}`)));
  });
}
