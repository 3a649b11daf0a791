import { InputError } from './input-error';

/** Where orders are kept. */
export type Place = { folder: string } | { url: string };

const FORMS = '--database takes a folder, or a URL like postgres://user@host:5432/name';

/** The messages never repeat `text`, which may hold a password. */
export function readPlace(text: string, resolve: (path: string) => string): Place {
  if (/^postgres(ql)?:\/\//i.test(text)) {
    // An unescaped "/", "?" or "#" would turn part of a password into the host, the port or the database's name.
    const plain = !/^\w+:\/\/[^/?#]*([/#][^?]*@|\?[^=]*@)/.test(text);
    if (plain && URL.canParse(text.replace('@/', '@host/'))) return { url: text };
    throw new InputError(
      'The --database URL is not valid. Check its port, and percent-encode any / ? # or @ in its password.',
    );
  }
  if (text.trim() === '' || /^-|:\/\/|^postgres(ql)?:|\bpassword=/i.test(text))
    throw new InputError(`${FORMS}.`);
  return { folder: resolve(text) };
}

/** For a message that repeats a URL given in the wrong place, such as after a misspelt option. */
export function withoutPasswords(message: string): string {
  return message.replace(/(\w:\/+[^\s:/]*:).*@/g, '$1***@').replace(/\b(password=)[^\s&]+/gi, '$1***');
}
