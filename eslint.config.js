import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { noCycle } from './tools/eslint/no-cycle.js';

/** Each layer of src/ and the layers it may import. docs/architecture.md gives the reasons. */
const layers = {
  shared: [],
  browser: ['shared'],
  model: [],
  binary: ['model'],
  text: ['model', 'shared'],
  pictures: ['text', 'binary', 'model'],
  formats: ['pictures', 'text', 'binary', 'model', 'shared'],
  ingest: ['formats', 'pictures', 'text', 'binary', 'model'],
  link: ['model', 'shared'],
  transform: ['model', 'shared'],
  site: ['transform', 'link', 'text', 'model', 'shared'],
  export: ['site', 'transform', 'link', 'model', 'shared'],
  publish: ['site', 'export', 'link', 'ingest', 'model'],
  cli: ['publish', 'site', 'link', 'ingest', 'text', 'model'],
};
const formats = ['winhelp', 'drawfile', 'panoti'];

function importsOf(folder, layer, alsoForbidden = []) {
  const forbidden = Object.keys(layers)
    .filter((other) => other !== layer && !layers[layer].includes(other))
    .concat(alsoForbidden);
  const pattern = {
    regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
    message: `src/${folder} may import only: ${layers[layer].join(', ') || 'itself'}.`,
  };
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
}

export default defineConfig(
  { ignores: ['lib/', 'dist/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**'],
    extends: [tseslint.configs.strict],
    plugins: { rehelp: { rules: { 'no-cycle': noCycle } } },
    rules: {
      'rehelp/no-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.keys(layers).map((layer) => importsOf(layer, layer)),
  formats.map((format) =>
    importsOf(`formats/${format}`, 'formats', [
      ...formats.filter((other) => other !== format),
      'formats',
    ]),
  ),
);
