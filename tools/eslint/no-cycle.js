// The usual plugins pass over `import type`, and a cycle of types is as hard to follow as any.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const importsByFile = new Map();

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const source = file.endsWith('.ts') && existsSync(file) ? readFileSync(file, 'utf8') : '';
    const names = ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName);
    const own = names.filter((name) => name.startsWith('.'));
    importsByFile.set(
      file,
      own.map((name) => resolve(dirname(file), name)),
    );
  }
  return importsByFile.get(file);
}

function routeTo(goal, file, seen = new Set()) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const route = routeTo(goal, next, seen);
    if (route) return [file, ...route];
  }
  return undefined;
}

export const noCycle = {
  meta: { type: 'problem', messages: { cycle: 'This import leads back here: {{route}}' } },
  create(context) {
    const folder = dirname(context.filename);
    function check({ source }) {
      if (!String(source?.value).startsWith('.')) return;
      const files = routeTo(context.filename, resolve(folder, source.value));
      const route = files?.map((file) => relative(folder, file)).join(' > ');
      if (route) context.report({ node: source, messageId: 'cycle', data: { route } });
    }
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check,
    };
  },
};
