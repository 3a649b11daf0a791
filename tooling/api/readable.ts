/**
 * A declaration without what only the compiler needs: `NoInfer`, `| undefined` on an optional member, and
 * the difference between `Money` and `BaseMoney`, which is a default for `T`. A bare `BaseMoney` is on
 * any calculator, where a bare `Money` is on the entry's own, so it is shown as `Money<unknown>`.
 */
export function readable(code: string): string {
  let text = code.replaceAll("import('big.js').default", 'Big');
  if (!/^(type Money|interface BaseMoney)</.test(text))
    text = text.replace(/\bBaseMoney\b(<)?/g, (_, bracket) => (bracket ? 'Money<' : 'Money<unknown>'));
  for (let start; (start = text.indexOf('NoInfer<')) >= 0;) {
    const inner = start + 'NoInfer<'.length;
    let end = inner;
    for (let depth = 1; depth > 0; end++) {
      if (text[end] === '<') depth++;
      if (text[end] === '>' && text[end - 1] !== '=') depth--;
    }
    const type = text.slice(inner, end - 1);
    const needsBrackets = text[end] === '[' && /[|&]/.test(type);
    text = text.slice(0, start) + (needsBrackets ? `(${type})` : type) + text.slice(end);
  }
  return text.replace(/(\?: .*?) \| undefined([;)])/g, '$1$2');
}
