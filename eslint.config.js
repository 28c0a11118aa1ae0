import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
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
  markup: ['model'],
  formats: ['markup', 'pictures', 'text', 'binary', 'model', 'shared'],
  edits: ['formats', 'markup', 'pictures', 'text', 'binary', 'model', 'shared'],
  ingest: ['formats', 'pictures', 'text', 'binary', 'model'],
  link: ['model', 'shared'],
  transform: ['model', 'shared'],
  site: ['transform', 'link', 'text', 'model', 'shared'],
  export: ['site', 'transform', 'link', 'pictures', 'model', 'shared'],
  publish: ['site', 'export', 'link', 'ingest', 'edits', 'model', 'shared'],
  cli: ['publish', 'site', 'link', 'ingest', 'text', 'model'],
};
const formats = readdirSync(join(import.meta.dirname, 'src/formats'));

function importsOf(folder, layer, alsoForbidden = []) {
  const forbidden = Object.keys(layers)
    .filter((other) => other !== layer && !layers[layer].includes(other))
    .concat(alsoForbidden);
  const pattern = {
    regex: `^(\\.\\./)+(released/)?(${forbidden.join('|')})/`,
    message: `src/${folder} may import only: ${layers[layer].join(', ') || 'itself'}.`,
  };
  return {
    // A folder of src/released belongs to the layer or format that it is named after.
    files: [`src/${folder}/**`, `src/released/${basename(folder)}/**`],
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
  formats.map((format) => {
    const others = formats.filter((other) => other !== format);
    return importsOf(`formats/${format}`, 'formats', [
      ...others,
      ...others.map((other) => `formats/${other}`),
    ]);
  }),
);
