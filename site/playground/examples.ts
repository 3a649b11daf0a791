export interface Example {
  title: string;
  code: string;
}

/** The examples of examples.md. */
export function examplesIn(markdown: string): Example[] {
  return Array.from(markdown.matchAll(/^## (.+)\s+```ts\s([^]*?)```/gm), ([, title, code]) => ({
    title: title!,
    code: code!,
  }));
}

/** The results written in an example's comments would go stale with the first edit. */
export const withoutResults = (code: string): string =>
  code
    .replace(/; \/\/.*$/gm, ';')
    .replace(/\n\/\/ => .*$/gm, '')
    .trim();
