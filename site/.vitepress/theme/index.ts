import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { Playground } from '../../playground/editor.js';
import '../../playground/editor.css';
import './wrap.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('Playground', Playground);
  },
} satisfies Theme;
