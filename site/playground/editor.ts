import { defineComponent, h, onMounted, onUnmounted, ref, watch, type VNode } from 'vue';
import type { Result } from './evaluate.js';
import { createRunner } from './runner.js';

const PAUSE_MS = 150;

function resultRow({ line, text, failed }: Result, lines: string[]): VNode {
  const expression = line && lines[line - 1]?.replace(/; \/\/.*$/, ';');
  return h('li', { class: { failed } }, [expression ? h('span', expression) : null, h('samp', text)]);
}

export const Playground = defineComponent({
  props: { example: { type: String, required: true } },
  setup(props) {
    // The results written in the example's comments would go stale with the first edit.
    const example = props.example.replace(/; \/\/.*$/gm, ';').trimEnd();
    const source = ref(example);
    const results = ref<Result[]>([]);
    const runner = createRunner((latest) => (results.value = latest));

    onMounted(() => runner.run(source.value));
    onUnmounted(() => runner.stop());
    watch(source, (text, _, onCleanup) => {
      const timer = setTimeout(() => runner.run(text), PAUSE_MS);
      onCleanup(() => clearTimeout(timer));
    });

    return (): VNode => {
      const lines = source.value.split('\n');
      return h('div', { class: 'playground' }, [
        h('textarea', {
          'aria-label': 'Example',
          value: source.value,
          rows: lines.length + 1,
          spellcheck: 'false',
          autocapitalize: 'off',
          onInput: (event: Event) => (source.value = (event.target as HTMLTextAreaElement).value),
        }),
        h(
          'ul',
          { 'aria-label': 'Results', 'aria-live': 'polite' },
          results.value.map((result) => resultRow(result, lines)),
        ),
        h('button', { type: 'button', onClick: () => (source.value = example) }, 'Restore the example'),
      ]);
    };
  },
});
