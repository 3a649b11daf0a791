// `next dev` asks the internet for its latest version. The check talks to nothing but its own server.
const { fetch } = globalThis;

globalThis.fetch = async (input, init) => {
  const { hostname } = new URL(input instanceof Request ? input.url : input);
  if (['127.0.0.1', 'localhost', ''].includes(hostname)) return fetch(input, init);
  throw new TypeError(`The check does not fetch from ${hostname}.`);
};
