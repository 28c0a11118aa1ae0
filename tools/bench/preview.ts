/** Times `rehelp serve`: from saving a file until Chromium's open page shows the change. */

import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { findChromium } from '../../test/support/chromium.ts';

/** Between two edits, as a person would leave. */
const PAUSE_MILLISECONDS = 500;

interface Change {
  file: string;
  page: string;
  textOf(word: string): string;
}

/** `topic` is the path of a page. Gives the seconds that each kind of change took, once each. */
export async function timePreview(
  command: string[],
  folder: string,
  topic: string,
): Promise<Record<string, number>> {
  const changes: Record<string, Change> = {
    'a topic': {
      file: `edits/${topic.replace(/html$/, 'md')}`,
      page: topic,
      textOf: (word) => word,
    },
    'the intro': { file: 'intro.md', page: 'index.html', textOf: (word) => word },
    'the stylesheet': {
      file: 'own.css',
      page: topic,
      textOf: (word) => `main::before{content:"${word}"}`,
    },
  };
  const save = (file: string, text: string): void => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  };
  for (const { file, textOf } of Object.values(changes)) save(file, textOf('Before'));
  save('rehelp.config.yaml', 'intro: intro.md\nstylesheet: own.css\n');

  const [program, ...args] = command;
  const server = spawn(program, [...args, '--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    let url: string | undefined;
    for await (const line of createInterface(server.stdout)) {
      if ((url = /http:\/\/[\d.:]+\//.exec(line)?.[0])) break;
    }
    if (!url) throw new Error('rehelp serve published nothing');
    server.stdout.resume();
    const tab = await browser.newPage();
    const seconds: Record<string, number> = {};
    for (const [name, { file, page, textOf }] of Object.entries(changes)) {
      await tab.goto(url + page);
      await setTimeout(PAUSE_MILLISECONDS);
      const start = performance.now();
      save(file, textOf('Samovar'));
      await tab.waitForFunction(
        ([isStyle]) => {
          const main = document.querySelector('main');
          const shown =
            main && (isStyle ? getComputedStyle(main, '::before').content : main.textContent);
          return shown?.includes('Samovar');
        },
        [file.endsWith('.css')],
      );
      seconds[name] = (performance.now() - start) / 1000;
    }
    return seconds;
  } finally {
    server.kill();
    await browser.close();
  }
}
