import { defineComponent, h, type VNode } from 'vue';

const INSTALL = 'npm install git+file:///path/to/exactmoney';

const WAYS_IN = [
  {
    title: 'Shops',
    text: 'Price an order with tax, coupons and fees, so that every column adds up. Then refund a part of it.',
    link: 'Price a cart',
    href: '/guides/checkout.html',
  },
  {
    title: 'Wallets',
    text: 'Hold balances to the last wei, tell tokens apart by their contracts, and show what they are worth.',
    link: 'Hold tokens',
    href: '/guides/wallet.html',
  },
  {
    title: 'Databases',
    text: 'Write money to PostgreSQL, MySQL, SQLite or MongoDB, with or without an ORM, and read back the same.',
    link: 'Store money',
    href: '/guides/storage/',
  },
];

const wayIn = ({ title, text, link, href }: (typeof WAYS_IN)[number]): VNode =>
  h('a', { href }, [h('strong', title), h('span', text), h('b', `${link} →`)]);

/** The top of the home page. Its summary and its example come from docs/index.md. */
export const Home = defineComponent((_, { slots }) => () => [
  h('div', { class: 'hero' }, [
    h('div', { class: 'pitch' }, [
      h('h1', ['Money that is ', h('em', 'never silently wrong.')]),
      slots.summary?.(),
      h('div', { class: 'actions' }, [
        h('a', { class: 'button primary', href: '/getting-started.html' }, 'Get started'),
        h('a', { class: 'button', href: '/playground.html' }, 'Open the playground'),
      ]),
      h('pre', { class: 'install', tabindex: 0 }, INSTALL),
      h('small', 'It is not on a registry yet, so install it from a clone.'),
    ]),
    slots.default?.(),
  ]),
  h('nav', { class: 'ways-in', 'aria-label': 'Ways in' }, WAYS_IN.map(wayIn)),
]);
