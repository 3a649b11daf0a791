import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';

export interface Editor {
  show(code: string): void;
  destroy(): void;
}

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--code-keyword)' },
  { tag: [tags.string, tags.regexp], color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool, tags.null, tags.typeName], color: 'var(--code-constant)' },
  { tag: tags.comment, color: 'var(--code-comment)' },
]);

/** `onEdit` hears the reader's changes, and not those of `show`. */
export function createEditor(parent: Element, code: string, onEdit: (code: string) => void): Editor {
  const extensions = [
    minimalSetup,
    javascript({ typescript: true }),
    syntaxHighlighting(colours),
    bracketMatching(),
    indentOnInput(),
    EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(state.doc.toString())),
  ];
  // A new view has no history, so undoing cannot bring back the code of a link that was never run.
  const open = (doc: string) => new EditorView({ parent, doc, extensions });
  let view = open(code);
  return {
    show(doc) {
      view.destroy();
      view = open(doc);
    },
    destroy: () => view.destroy(),
  };
}
