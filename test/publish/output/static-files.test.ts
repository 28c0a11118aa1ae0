import { describe, expect, it } from 'vitest';
import { staticPaths } from '../../../src/publish/static-files.ts';
import { scratchFolder } from '../../support/scratch.ts';

function listed(names, files = {}) {
  const faults = [];
  const folder = scratchFolder({
    ...Object.fromEntries(names.map((name) => [name, ''])),
    ...files,
  });
  return [staticPaths(folder, (fault) => faults.push(fault.message)), faults];
}

describe('the static folder', () => {
  it('keeps secrets back, and a config of any name', () => {
    const files = { 'site.yaml': 'static: .\n', 'data.json': '{"static": "other"}' };
    expect(listed(['.hidden', 'a/.env.local'], files)).toEqual([
      ['.hidden', 'data.json'],
      [expect.stringContaining('a/.env.local, site.yaml')],
    ]);
  });

  it('keeps back what belongs to tools, where it is the project’s own folder', () => {
    const names = ['.env', '.github/a.yml', 'node_modules/a.js', 'rehelp.config.yaml'];
    expect(listed([...names, '.well-known/a', 'a.html'])[0]).toEqual(['.well-known/a', 'a.html']);
  });
});
