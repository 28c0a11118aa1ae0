import { Reporter } from '../../src/model/diagnostics.ts';

const sourceFile = (name, bytes) => ({
  path: name,
  name,
  stem: name.replace(/(\.[^.]*|,[0-9a-f]{3})$/i, ''),
  bytes,
});

/** Runs one reader on bytes in memory. `sideFiles` maps names to bytes; the rest is context. */
export async function readWith(reader, name, bytes, { sideFiles = {}, ...overrides } = {}) {
  const report = new Reporter(name);
  const books = await reader(sourceFile(name, bytes), {
    report,
    defaultLanguage: 'en',
    sideFile(wanted) {
      const found = Object.keys(sideFiles).find(
        (key) => key.toLowerCase() === wanted.toLowerCase(),
      );
      return found === undefined ? undefined : sourceFile(found, sideFiles[found]);
    },
    readNested: async () => [],
    ...overrides,
  });
  return { books, book: books[0], diagnostics: report.diagnostics };
}
