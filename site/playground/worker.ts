import { evaluate } from './evaluate.js';

addEventListener('message', ({ data }: MessageEvent<string>) => {
  postMessage('started');
  postMessage(evaluate(data));
});
