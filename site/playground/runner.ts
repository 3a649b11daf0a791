// Examples run in a worker, so that an endless loop can be stopped and never freezes the page.
import type { Result } from './evaluate.js';
// oxlint-disable-next-line import/default -- With this suffix, Vite gives the address of the built worker.
import workerUrl from './worker.js?worker&url';

const SECONDS = 3;

export interface Runner {
  run(source: string): void;
  stop(): void;
}

let address: Promise<string> | undefined;

/** The built worker is kept in memory, so that a new one starts even when the network has gone. */
function workerAddress(): Promise<string> {
  return (address ??= fetch(workerUrl).then(async (response) => URL.createObjectURL(await response.blob())));
}

export function createRunner(onResults: (results: Result[]) => void): Runner {
  let worker: Worker | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stop(): void {
    clearTimeout(timer);
    worker?.terminate();
  }

  function finish(results: Result[]): void {
    stop();
    onResults(results);
  }

  const fail = (text: string): void => finish([{ text, failed: true }]);
  const failToLoad = (): void => fail('The playground could not be loaded. Reload the page.');

  // Each run has a worker of its own, so nothing is left over from the one before.
  function start(url: string, source: string): void {
    stop();
    worker = new Worker(url, { type: 'module' });
    worker.addEventListener('error', failToLoad);
    worker.addEventListener('message', ({ data }: MessageEvent<'started' | Result[]>) => {
      if (data !== 'started') finish(data);
      else timer = setTimeout(fail, SECONDS * 1000, `The example was stopped after ${SECONDS} seconds.`);
    });
    worker.postMessage(source);
  }

  return { run: (source) => void workerAddress().then((url) => start(url, source), failToLoad), stop };
}
