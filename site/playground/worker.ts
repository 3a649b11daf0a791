import { evaluate } from './evaluate.js';

addEventListener('message', ({ data }: MessageEvent<string>) => {
  postMessage('started');
  void evaluate(data).then((results) => postMessage(results));
});
