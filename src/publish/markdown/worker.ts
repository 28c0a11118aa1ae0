/** Answers each batch of Markdown files with their text. */

import { parentPort } from 'node:worker_threads';
import { type UnwrittenFile, written } from '../../export/markdown/unwritten.ts';

parentPort?.on('message', (files: UnwrittenFile[]) => parentPort?.postMessage(files.map(written)));
