// Small apps that use the field directly, bundled for a page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';
import { root } from '../../tooling/repository.js';

const guide = readFileSync(join(root, 'docs/guides/forms.md'), 'utf8');
const recipe = (language: string): string => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(guide)![1]!;

const IMPORTS = `
  import { format, money } from 'exactmoney';
  import { CAD, KWD, USD } from 'exactmoney/currencies';
  import { moneyInput } from 'exactmoney/input';`;

function bundle(contents: string): string {
  const stdin = { contents: IMPORTS + contents, resolveDir: join(root, 'tests'), loader: 'jsx' } as const;
  return buildSync({ stdin, bundle: true, jsx: 'automatic', write: false }).outputFiles[0]!.text;
}

/** A field that an effect makes anew for each locale, after React has written the default. */
export function reactApp(): string {
  return bundle(`
    import { startTransition, StrictMode, useEffect, useRef, useState } from 'react';
    import { createRoot, hydrateRoot } from 'react-dom/client';
    import { renderToString } from 'react-dom/server';
    function PriceInput({ locale, onChange, ...props }) {
      const input = useRef(null);
      useEffect(() => {
        const field = moneyInput(input.current, { money, currency: KWD, locale, min: '0', onChange });
        return () => field.destroy();
      }, [locale, onChange]);
      return <input ref={input} {...props} />;
    }
    const onChange = ({ value, status }) => changes.push(value?.toString() ?? status);

    function App({ style }) {
      const [shop, setShop] = useState({ locale: 'en-US', price: '1.234' });
      const { locale, price } = shop;
      const change = (next) => setShop({ ...shop, ...next });
      useEffect(() => void Object.assign(window, { shop, change, startTransition }));
      async function save(data) {
        sent.push(data.get('price'));
        await null;
        startTransition(() => change(window.saved));
      }
      const defaultValue = format(money(price, KWD), { locale, style });
      return (
        <form action={save}>
          <PriceInput name="price" {...{ locale, onChange, defaultValue }} />
          <button>Save</button>
        </form>
      );
    }

    window.start = (hydrate, style) => {
      Object.assign(window, { changes: [], sent: [], shop: undefined, saved: {} });
      const host = document.createElement('div');
      document.body.replaceChildren(host);
      const app = <StrictMode><App style={style} /></StrictMode>;
      if (!hydrate) return void createRoot(host).render(app);
      host.innerHTML = renderToString(app);
      hydrateRoot(host, app);
    };`);
}

/** The guide's recipe under a parent that holds its model in `price`. */
export function vueApp(): string {
  const { descriptor } = parse(recipe('vue').replace('field.set(price.value);', '$& window.field = field;'));
  const { content } = compileScript(descriptor, { id: 'price', inlineTemplate: true, genDefaultAs: 'Price' });
  return bundle(`
    import { createApp, h, onMounted, onUnmounted, ref, useTemplateRef, watch } from 'vue';
    ${content}
    window.CAD = CAD;
    window.start = () => {
      const price = (window.price = ref());
      const host = document.createElement('div');
      document.body.replaceChildren(host);
      const onUpdate = (value) => (price.value = value);
      const render = () => h(Price, { locale: 'en-US', modelValue: price.value, 'onUpdate:modelValue': onUpdate });
      createApp({ render }).mount(host);
    };`);
}
