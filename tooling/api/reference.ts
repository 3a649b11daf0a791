import { entryPoint } from '../entries/list.js';
import { type Concept, conceptFile, conceptOf, CONCEPTS } from './concepts.js';
import { declarations, fenced, page, prose, table } from './markdown.js';
import { readable } from './readable.js';
import type { Entry, Item } from './surface.js';

/** Loads an entry, for the decimals of its currencies, which their types do not give. */
export type Load = (specifier: string) => Promise<Record<string, { base: unknown; exponent: unknown }>>;

export const isCurrency = ({ kind, name }: Item): boolean => kind === 'constant' && /^[A-Z]{3,}$/.test(name);
export const isCompat = ({ specifier }: Entry): boolean => specifier.includes('/compat/');

const isMain = ({ specifier }: Entry): boolean => specifier === 'exactmoney';

const GROUPS = { function: 'Functions', constant: 'Constants', class: 'Classes', type: 'Types' };

const MONEY_FIELDS =
  '[`BaseMoney`](exactmoney-making.md#supporting-types) has the fields of a [`Snapshot`](exactmoney-making.md#snapshot), `toString()` and `toJSON()`.';

/** The text of each page in docs/api/, by its name. */
export async function reference(entries: Entry[], load: Load): Promise<Map<string, string>> {
  const pages = new Map([['README.md', index(entries)]]);
  for (const entry of entries) {
    pages.set(`${entry.slug}.md`, isMain(entry) ? overview(entry) : await entryPage(entry, entries, load));
  }
  const main = entries.find(isMain)!;
  for (const concept of CONCEPTS) pages.set(conceptFile(concept), await conceptPage(concept, main));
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
    '**Throws** gives the `code` of a [`MoneyError`](exactmoney-errors.md#moneyerror). [Errors and limits](../errors.md) explains each.',
  );
}

function introduction({ specifier }: Entry): string {
  const { about, guide } = entryPoint(specifier);
  return `${about} See [the guide](../${guide}), or [the other entries](README.md).`;
}

const wordsOf = (items: Item[]) =>
  new Set(items.flatMap(({ code }) => code.replace(/\/\*[^]*?\*\//g, '').split(/\W+/)));

/** The items of the main entry by page. A type that is not exported goes with the first to reach it. */
function byConcept({ items }: Entry): Map<Concept, Item[]> {
  const left = new Set(items.filter(({ exported }) => !exported));
  return new Map(
    CONCEPTS.map((concept) => {
      const members = items.filter((item) => item.exported && conceptOf(item.name) === concept);
      // The loop also visits what it adds, and so reaches types at any depth.
      for (const member of members) {
        const words = wordsOf([member]);
        for (const item of left) if (words.has(item.name) && left.delete(item)) members.push(item);
      }
      return [concept, members];
    }),
  );
}

/** A link to a name, on whichever page of its entry shows it. */
function nameLink(name: string, entry: Entry): string {
  const pages: [string, Item[]][] = isMain(entry)
    ? [...byConcept(entry)].map(([concept, items]) => [conceptFile(concept), items])
    : [[`${entry.slug}.md`, entry.items]];
  for (const [file, items] of pages) {
    const item = items.find((each) => each.name === name);
    if (item) return `[\`${name}\`](${file}#${item.exported ? anchor(item, items) : 'supporting-types'})`;
  }
  throw new Error(`No page of ${entry.specifier} shows ${name}.`);
}

function overview(main: Entry): string {
  return page(
    `# ${main.specifier}`,
    introduction(main),
    ...CONCEPTS.flatMap((concept) => [
      `## ${concept.title}`,
      `[${concept.about.slice(0, -1)}](${conceptFile(concept)}): ${concept.names.map((name) => nameLink(name, main)).join(', ')}.`,
    ]),
  );
}

async function conceptPage(concept: Concept, main: Entry): Promise<string> {
  const own = byConcept(main).get(concept)!;
  const words = wordsOf(own);
  const elsewhere = main.items
    .filter((item) => item.kind === 'type' && words.has(item.name) && !own.includes(item))
    .filter(({ name }) => name !== 'BaseMoney')
    .map(({ name }) => nameLink(name, main));
  return page(
    `# ${concept.title}`,
    `${concept.about} Import these from ${link(main)}, and see [the guide](../${concept.guide}).`,
    elsewhere.length > 0 && `Types from other pages: ${elsewhere.join(', ')}.`,
    ...(await full(own.filter(({ exported }) => exported))),
    ...(await supportingTypes(own.filter(({ exported }) => !exported))),
  );
}

async function supportingTypes(items: Item[]): Promise<string[]> {
  if (items.length === 0) return [];
  return [
    '## Supporting types',
    'Signatures use these names, but they cannot be imported.',
    await declarations(items.map(described).join('\n\n')),
  ];
}

async function entryPage(entry: Entry, entries: Entry[], load: Load): Promise<string> {
  const { like } = entryPoint(entry.specifier);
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
  const words = wordsOf([...exported, ...supporting]);
  const elsewhere = hidden.flatMap((item) => {
    const home = earlier.find((other) => has(other, item));
    if (!home || isCompat(entry) || !words.has(item.name)) return [];
    return nameLink(item.name, home);
  });

  return page(
    `# ${entry.specifier}`,
    introduction(entry),
    isCompat(entry) && `Full signatures are in the package's type declarations.`,
    model !== undefined && `It exports what ${link(model)} does. Only the names below differ.`,
    absent.length > 0 && `Not exported here: ${absent.map(({ name }) => `\`${name}\``).join(', ')}.`,
    elsewhere.length > 0 && `Types from other pages: ${elsewhere.join(', ')}.`,
    ...(isCompat(entry) ? compact(exported) : await full(exported)),
    ...(await currencies(entry, entries, load)),
    ...(isCompat(entry) ? [] : await supportingTypes(supporting)),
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
