// An example runs in a worker, so that an endless loop can be stopped. The worker belongs to a sandboxed
// frame, so that the example can reach neither the page nor the network.
import { readResults, type Result } from './results.js';
// oxlint-disable-next-line import/default -- With this suffix, Vite gives the text of the file.
import sandbox from './sandbox.html?raw';
// oxlint-disable-next-line import/default -- With this suffix, Vite gives the address of the built worker.
import workerUrl from './worker.js?worker&url';

const SECONDS = 3;

export interface Runner {
  run(source: string): void;
  stop(): void;
}

type Message = 'started' | 'broken' | { results: unknown };

let loaded: Promise<string> | undefined;

/** The built worker is kept in memory, so that a new one starts even when the network has gone. */
const workerScript = (): Promise<string> => (loaded ??= fetch(workerUrl).then((response) => response.text()));

export function createRunner(onResults: (results: Result[]) => void): Runner {
  let frame: HTMLIFrameElement | undefined;
  let port: MessagePort | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stop(): void {
    clearTimeout(timer);
    port?.close();
    frame?.remove();
    frame = undefined;
  }

  function finish(results: Result[]): void {
    stop();
    onResults(results);
  }

  const fail = (text: string): void => finish([{ text, failed: true }]);
  const failToLoad = (): void => fail('The playground could not be loaded. Reload the page.');

  function hear({ data }: MessageEvent<Message>): void {
    if (data === 'broken') failToLoad();
    else if (data !== 'started') finish(readResults(data.results));
    else timer = setTimeout(fail, SECONDS * 1000, `The example was stopped after ${SECONDS} seconds.`);
  }

  // Each run has a frame of its own, so nothing is left over from the one before.
  function run(source: string): void {
    stop();
    const own = (frame = document.createElement('iframe'));
    const start = (script: string): void => {
      if (frame !== own) return;
      const { port1, port2 } = new MessageChannel();
      port = port1;
      port.addEventListener('message', hear);
      port.start();
      own.contentWindow!.postMessage({ script, source }, '*', [port2]);
    };
    // Without allow-same-origin, the frame's origin is opaque.
    own.setAttribute('sandbox', 'allow-scripts');
    own.style.display = 'none';
    own.srcdoc = sandbox;
    own.addEventListener('load', () => void workerScript().then(start, failToLoad), { once: true });
    document.body.append(own);
  }

  return { run, stop };
}
