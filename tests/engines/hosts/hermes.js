// Runs a plain script in Hermes, after React Native's own Babel preset: node hermes.js FILE
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const file = process.argv[2] ?? '';
const { code } = require('@babel/core').transformFileSync(file, {
  babelrc: false,
  configFile: false,
  sourceType: 'script',
  compact: false,
  presets: [
    [
      require('@react-native/babel-preset'),
      { enableBabelRuntime: false, disableImportExportTransform: true },
    ],
  ],
});

// React Native supplies `console`.
const PRELUDE = 'var console = { log: print };';
const compiled = `${file}.hermes.js`;
writeFileSync(compiled, `${PRELUDE}\n${code}`);

const binary = process.platform === 'darwin' ? 'osx-bin/hermes' : 'linux64-bin/hermes';
execFileSync(require.resolve(`hermes-engine-cli/${binary}`), ['-w', compiled], { stdio: 'inherit' });
