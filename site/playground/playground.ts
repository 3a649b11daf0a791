import { defineComponent, h, onMounted, onUnmounted, ref, shallowRef, type VNode } from 'vue';
import type { Editor } from './editor.js';
import { examplesIn, withoutResults } from './examples.js';
// oxlint-disable-next-line import/default -- With this suffix, Vite gives the text of the file.
import moreExamples from './examples.md?raw';
import { codeOf, hashOf, LINK_START } from './link.js';
import type { Result } from './results.js';
import { createRunner } from './runner.js';

const PAUSE_MS = 200;
const FROM_LINK = -1;

function resultRow({ line, text, failed }: Result, lines: string[]): VNode {
  const expression = line && lines[line - 1]?.replace(/; \/\/.*$/, ';');
  return h('li', { class: { failed } }, [expression ? h('span', expression) : null, h('samp', text)]);
}

const button = (label: string, onClick: () => unknown, primary = false): VNode =>
  h('button', { type: 'button', class: ['button', { primary }], onClick }, label);

/** An example that can be edited. With `full`, there are others to choose from, and links. */
export const Playground = defineComponent({
  props: { example: { type: String, required: true }, full: Boolean },
  setup(props) {
    const examples = [{ title: 'Add tax and split', code: props.example }, ...examplesIn(moreExamples)];
    const chosen = ref(0);
    const source = ref(withoutResults(props.example));
    const results = ref<Result[]>([]);
    const notice = ref('');
    /** Code from a link waits for the reader, even if it is edited. */
    const waiting = ref(false);
    const host = ref<Element>();
    const editor = shallowRef<Editor>();
    const runner = createRunner((latest) => (results.value = latest));
    let timer: ReturnType<typeof setTimeout> | undefined;

    function stop(): void {
      clearTimeout(timer);
      runner.stop();
    }

    function run(): void {
      stop();
      waiting.value = false;
      notice.value = '';
      runner.run(source.value);
    }

    function edit(code: string): void {
      stop();
      source.value = code;
      if (!waiting.value) timer = setTimeout(run, PAUSE_MS);
    }

    function show(index: number, code: string): void {
      stop();
      chosen.value = index;
      source.value = code;
      results.value = [];
      editor.value?.show(code);
    }

    function choose(index: number): void {
      if (location.hash.startsWith(LINK_START)) history.replaceState(history.state, '', location.pathname);
      show(index, withoutResults(examples[index]!.code));
      run();
    }

    function openLink(): void {
      if (!props.full || !location.hash.startsWith(LINK_START)) return;
      const code = codeOf(location.hash);
      if (code === undefined) {
        notice.value = 'The code in this link is damaged. Ask for the link again.';
        return;
      }
      show(FROM_LINK, code);
      waiting.value = true;
      notice.value = 'This code came from a link. Read it, then press Run.';
    }

    async function copyLink(): Promise<void> {
      history.replaceState(history.state, '', hashOf(source.value));
      try {
        await navigator.clipboard.writeText(location.href);
        notice.value = 'The link is copied.';
      } catch {
        notice.value = 'Copy the link from the address bar.';
      }
    }

    onMounted(async () => {
      run();
      openLink();
      addEventListener('hashchange', openLink);
      // Only the pages that have an editor load CodeMirror.
      const { createEditor } = await import('./editor.js');
      if (host.value) editor.value = createEditor(host.value, source.value, edit);
    });
    onUnmounted(() => {
      stop();
      removeEventListener('hashchange', openLink);
      editor.value?.destroy();
    });

    const picker = (): VNode =>
      h(
        'select',
        {
          class: 'button',
          'aria-label': 'Example',
          value: chosen.value,
          onChange: ({ target }: Event) => choose(Number((target as HTMLSelectElement).value)),
        },
        [
          ...examples.map(({ title }, value) => h('option', { value }, title)),
          chosen.value === FROM_LINK ? h('option', { value: FROM_LINK }, 'From a link') : null,
        ],
      );

    return (): VNode => {
      const lines = source.value.split('\n');
      const reset = button('Reset', () => choose(Math.max(chosen.value, 0)));
      const bar = props.full
        ? [picker(), reset, button('Copy link', copyLink), button('Run', run, true)]
        : [h('span', 'Edit it: it runs as you type.'), reset];
      return h('div', { class: 'playground' }, [
        h('div', { class: 'bar' }, bar),
        h('p', { class: 'notice', role: 'status' }, notice.value),
        h('div', { ref: host }),
        editor.value ? null : h('pre', source.value),
        h(
          'ul',
          { 'aria-label': 'Results', 'aria-live': 'polite' },
          results.value.map((result) => resultRow(result, lines)),
        ),
      ]);
    };
  },
});
