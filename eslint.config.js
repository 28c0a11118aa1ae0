import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Each layer of src/ and the layers it may import. docs/architecture.md gives the reasons. */
const layers = {
  model: [],
  binary: ['model'],
  pictures: ['binary', 'model'],
  formats: ['pictures', 'binary', 'model'],
  ingest: ['formats', 'pictures', 'binary', 'model'],
  link: ['model'],
  transform: ['model'],
  site: ['ingest', 'link', 'transform', 'model'],
  cli: ['site', 'ingest', 'binary', 'model'],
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
    files: ['src/**', 'templates/**/*.ts'],
    extends: [tseslint.configs.strict],
    rules: {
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
