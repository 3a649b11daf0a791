import { entryPoint } from '../entries/list.js';
import { withoutComments } from './declarations.js';
import { declarations, fenced, page, prose, table } from './markdown.js';
import { readable } from './readable.js';
import type { Entry, Item } from './surface.js';

/** Loads an entry, for the decimals of its currencies, which their types do not give. */
export type Load = (specifier: string) => Promise<Record<string, { base: unknown; exponent: unknown }>>;

export const isCurrency = ({ kind, name }: Item): boolean => kind === 'constant' && /^[A-Z]{3,}$/.test(name);
export const isCompat = ({ specifier }: Entry): boolean => specifier.includes('/compat/');

const GROUPS = { function: 'Functions', constant: 'Constants', class: 'Classes', type: 'Types' };

const MONEY_FIELDS =
  '[`BaseMoney`](exactmoney.md#supporting-types) has the fields of a [`Snapshot`](exactmoney.md#snapshot), `toString()` and `toJSON()`.';

/** The text of each page in docs/api/, by its name. */
export async function reference(entries: Entry[], load: Load): Promise<Map<string, string>> {
  const pages = new Map([['README.md', index(entries)]]);
  for (const entry of entries) pages.set(`${entry.slug}.md`, await entryPage(entry, entries, load));
  return pages;
}

const link = ({ specifier, slug }: Entry) => `[\`${specifier}\`](${slug}.md)`;

function index(entries: Entry[]): string {
  return page(
    '# API reference',
    table(
      ['Import', 'Holds'],
      entries.map((entry) => [link(entry), entryPoint(entry.specifier).about]),
    ),
    'In signatures, `T` is the type of an amount (`number`, `bigint` or `Big`) and `Code` is a currency code.',
    'Examples leave out their imports from this package. A comment after an expression is its result, which the tests check.',
    '**Throws** gives the `code` of a [`MoneyError`](exactmoney.md#moneyerror). [Errors and limits](../errors.md) explains each.',
  );
}

async function entryPage(entry: Entry, entries: Entry[], load: Load): Promise<string> {
  const { about, guide, like } = entryPoint(entry.specifier);
  const model = entries.find(({ specifier }) => specifier === like);
  const has = (other: Entry | undefined, { symbol }: Item) =>
    other?.items.some((item) => item.symbol === symbol) ?? false;
  const own = entry.items.filter((item) => !has(model, item));
  const exported = own.filter((item) => item.exported && !isCurrency(item));
  const absent = (model?.items ?? []).filter(
    ({ name, exported: shown }) => shown && !entry.items.some((item) => item.exported && item.name === name),
  );

  // A type that cannot be imported from here is shown on this page, unless another page has it.
  const earlier = entries.slice(0, entries.indexOf(entry));
  const hidden = own.filter((item) => !item.exported);
  const supporting = hidden.filter((item) => !earlier.some((other) => has(other, item)));
  const words = new Set(
    [...exported, ...supporting].flatMap(({ code }) => withoutComments(code).split(/\W+/)),
  );
  const elsewhere = hidden.flatMap((item) => {
    const home = earlier.find((other) => has(other, item));
    if (!home || isCompat(entry) || !words.has(item.name)) return [];
    const isExport = home.items.some(({ name, exported: shown }) => shown && name === item.name);
    return `[\`${item.name}\`](${home.slug}.md#${isExport ? anchor(item, home.items) : 'supporting-types'})`;
  });

  return page(
    `# ${entry.specifier}`,
    `${about} See [the guide](../${guide}), or [the other entries](README.md).`,
    isCompat(entry) && `Full signatures are in the package's type declarations.`,
    model !== undefined && `It exports what ${link(model)} does. Only the names below differ.`,
    absent.length > 0 && `Not exported here: ${absent.map(({ name }) => `\`${name}\``).join(', ')}.`,
    elsewhere.length > 0 && `Types from other pages: ${elsewhere.join(', ')}.`,
    ...(isCompat(entry) ? compact(exported) : await full(exported)),
    ...(await currencies(entry, entries, load)),
    ...(isCompat(entry) || supporting.length === 0
      ? []
      : [
          '## Supporting types',
          'Signatures use these names, but they cannot be imported.',
          await declarations(supporting.map(described).join('\n\n')),
        ]),
  );
}

/** As on GitHub, the second heading of one spelling gets `-1`: the type `Money`, after the function `money`. */
function anchor({ name, kind }: Item, items: Item[]): string {
  const slug = name.toLowerCase();
  const taken = items.some(
    (item) => item.exported && item.kind !== 'type' && item.name.toLowerCase() === slug,
  );
  return kind === 'type' && taken ? `${slug}-1` : slug;
}

function described({ doc, code }: Item): string {
  const comment = doc.summary && `${doc.summary.replace(/^/gm, '// ')}\n`;
  return comment + readable(code);
}

const signature = ({ calls, code, name }: Item) =>
  readable(calls.length > 0 ? calls.map((call) => `function ${name}${call};`).join('\n') : code);

async function full(items: Item[]): Promise<string[]> {
  const groups = Object.entries(GROUPS)
    .map(([kind, title]) => ({ title, members: items.filter((item) => item.kind === kind) }))
    .filter(({ members }) => members.length > 0);

  const blocks = groups.map(
    ({ title, members }) =>
      `**${title}:** ${members.map((item) => `[\`${item.name}\`](#${anchor(item, items)})`).join(', ')}`,
  );
  for (const { title, members } of groups) {
    blocks.push(`## ${title}`);
    for (const item of members) {
      const { summary, examples, throws } = item.doc;
      blocks.push(`### ${item.name}`, prose(summary), await declarations(signature(item)));
      if (item.name === 'Money') blocks.push(MONEY_FIELDS);
      blocks.push(...examples.map((example) => `Example:\n\n${fenced(example)}`));
      if (throws) blocks.push(`**Throws:** ${prose(throws)}`);
    }
  }
  return blocks;
}

function compact(items: Item[]): string[] {
  const row = (item: Item) => {
    if (item.name === 'default') return [`\`${item.localName}\` (default export)`, item.doc.summary];
    if (item.name !== item.localName) return [`\`${item.name}\``, `The same as \`${item.localName}\`.`];
    const throws = item.doc.throws && ` **Throws:** ${item.doc.throws}`;
    return [`\`${item.name}${item.parameters}\``, item.doc.summary + throws];
  };
  const values = items.filter(({ kind }) => kind !== 'type');
  const types = items.filter(({ kind }) => kind === 'type');
  return [
    ...(values.length > 0 ? ['## Functions and constants', table(['Name', 'Meaning'], values.map(row))] : []),
    ...(types.length > 0 ? ['## Types', table(['Name', 'Meaning'], types.map(row))] : []),
  ];
}

async function currencies(entry: Entry, entries: Entry[], load: Load): Promise<string[]> {
  const items = entry.items.filter((item) => item.exported && isCurrency(item));
  if (items.length === 0) return [];
  const home = entries.find(({ specifier }) => specifier === `${entry.specifier}/currencies`);
  if (home) return ['## Currencies', `It also exports the ${items.length} currencies of ${link(home)}.`];

  const values = await load(entry.specifier);
  const rows = items.map(({ name, doc }) => {
    const { base, exponent } = values[name]!;
    const unusual = String(base) === '10' ? '' : `, in base ${String(base)}`;
    return [`\`${name}\``, doc.summary.replace(/\.$/, ''), `${String(exponent)}${unusual}`];
  });
  return ['## Currencies', table(['Export', 'Name', 'Exponent'], rows)];
}
