/**
 * Speaks to Pagefind's binary as its Node API does. That API shares one process among all its
 * callers, and waits for ever when the process dies.
 */

import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import type { CustomRecord } from 'pagefind';

/** Past this many pages, Pagefind puts the text of several into each file. */
const MOST_FRAGMENT_FILES = 250;

/** Pagefind numbers its indexes from zero, and each process here has one. */
const INDEX = { index_id: 0 };

function binaryPath(): string {
  const { env, platform, arch } = process;
  const chosen = env.PAGEFIND_EXTENDED_BINARY_PATH || env.PAGEFIND_BINARY_PATH;
  if (chosen) return chosen;
  const [system, suffix] = platform === 'win32' ? ['windows', '.exe'] : [platform, ''];
  const binaryPackage = `@pagefind/${system}-${arch}`;
  // The binary is a dependency of Pagefind's package, so it is looked for from there.
  const folders = createRequire(import.meta.url).resolve.paths('pagefind') ?? [];
  const home = folders.map((folder) => join(folder, 'pagefind/package.json')).find(existsSync);
  try {
    const require = createRequire(realpathSync(home ?? ''));
    return require.resolve(`${binaryPackage}/bin/pagefind_extended${suffix}`);
  } catch {
    throw new Error(`Pagefind's binary is missing: the package ${binaryPackage} is not installed`);
  }
}

/** One index in a process of its own. Requests are answered in order, so none waits for another. */
export class PagefindProcess {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #closed: Promise<void>;
  #requests = 0;
  #unread = '';
  #failure?: string;
  #isWritten = false;

  constructor() {
    const child = spawn(binaryPath(), ['--service'], { windowsHide: true });
    this.#child = child;
    this.#closed = new Promise((resolve) => child.on('close', () => resolve()));
    const kill = (): void => void child.kill();
    process.once('exit', kill);
    child.on('close', () => process.off('exit', kill));
    child.on('error', (error) => (this.#failure ??= `did not start: ${error.message}`));
    child.stdout.setEncoding('latin1').on('data', (chunk: string) => this.#read(chunk));
    child.stderr.resume();
    // A broken pipe means that the process has ended, which `write` reports.
    child.stdin.on('error', () => undefined);
    // A build that is given up must not keep Node alive. Pagefind ends when its input does.
    for (const handle of this.#handles()) handle.unref();
    this.#send({ type: 'NewIndex', config: { max_fragments: MOST_FRAGMENT_FILES } });
  }

  add(record: CustomRecord): void {
    this.#send({ type: 'AddRecord', ...INDEX, ...record });
  }

  /** Settles once the process has gone. */
  async write(folder: string): Promise<void> {
    this.#send({ type: 'WriteFiles', ...INDEX, output_path: folder });
    await this.#gone();
    if (this.#isWritten && !this.#failure) return;
    const { signalCode, exitCode } = this.#child;
    throw new Error(
      `Pagefind ${this.#failure ?? `stopped (${signalCode ?? `status ${exitCode}`})`}`,
    );
  }

  stop(): Promise<void> {
    this.#child.kill();
    return this.#gone();
  }

  #handles(): { ref(): void; unref(): void }[] {
    const { stdin, stdout, stderr } = this.#child;
    return [this.#child, ...([stdin, stdout, stderr] as Socket[])];
  }

  #gone(): Promise<void> {
    for (const handle of this.#handles()) handle.ref();
    return this.#closed;
  }

  /** A message is JSON in base64, ended by a comma. */
  #send(payload: object): void {
    const message = JSON.stringify({ message_id: (this.#requests += 1), payload });
    const { stdin } = this.#child;
    // One write for each turn of the event loop costs far less than one for each message.
    if (!stdin.writableCorked) {
      stdin.cork();
      setImmediate(() => stdin.uncork());
    }
    stdin.write(`${Buffer.from(message).toString('base64')},`, 'latin1');
  }

  #read(chunk: string): void {
    const messages = (this.#unread + chunk).split(',');
    this.#unread = messages.pop() ?? '';
    for (const message of messages) {
      const { type, message: cause } = answerIn(message);
      if (type === 'Error') this.#failure ??= `failed: ${cause?.replace(/\n.*/s, '')}`;
      if (type === 'WriteFiles') this.#isWritten = true;
      if (this.#isWritten || this.#failure) this.#child.kill();
    }
  }
}

interface Answer {
  type: string;
  message?: string;
}

function answerIn(message: string): Answer {
  try {
    const { payload } = JSON.parse(Buffer.from(message, 'base64').toString()) as {
      payload: Answer;
    };
    return { type: payload.type, message: payload.message };
  } catch {
    return { type: 'Error', message: 'its answer could not be read' };
  }
}
