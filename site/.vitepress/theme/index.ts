import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { Home } from '../../home/home.js';
import { Playground } from '../../playground/playground.js';
import './colours.css';
import './pages.css';
import '../../home/home.css';
import '../../playground/playground.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('Home', Home);
    app.component('Playground', Playground);
  },
} satisfies Theme;
