import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { fingerprint } from '../../src/model/assets.ts';
import { cleanUps } from './clean-ups.ts';

/** A new folder that holds `files` (path to content). It is removed after the test file. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'rehelp-test-'));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Every file under a folder: its path, with forward slashes, and a hash of its content. */
export function snapshotOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).sort();
  return Object.fromEntries(
    paths
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path.replaceAll(sep, '/'), fingerprint(readFileSync(join(folder, path)))]),
  );
}
