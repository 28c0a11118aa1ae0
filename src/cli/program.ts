/** The commands and their options. Each command's code is loaded only when it runs. */

import { readFileSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { packagePath } from '../site/package-files.ts';
import type { Flags } from './config/index.ts';
import { printFailure } from './terminal.ts';

const FAILURE = 1;
const WRONG_USAGE = 2;

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  $ rehelp ${line}`).join('\n')}`;
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a number up to 65535.');
}

function withLocaleOptions(command: Command): Command {
  return command
    .option('--lang <code>', 'the language of every book, such as de or zh-CN')
    .option('--encoding <name>', 'the code page of every book, such as windows-1251');
}

function withSiteOptions(command: Command): Command {
  return withLocaleOptions(command)
    .argument('[input...]', 'files or folders (default: content)')
    .option('--title <text>', 'the title of the site')
    .option('--no-search', 'leave search out')
    .option('--config <file>', 'the config file (default: rehelp.config.yaml)');
}

function createProgram(finish: (succeeded: boolean) => void): Command {
  const { version, description } = JSON.parse(
    readFileSync(packagePath('package.json'), 'utf8'),
  ) as { version: string; description: string };
  const program = new Command('rehelp')
    .description(description)
    .version(version)
    .exitOverride()
    .addHelpText('after', examples('build help --out site', 'serve help', 'inspect CALC.HLP'));

  withSiteOptions(program.command('build'))
    .description('publish help files as a site')
    .option('--out <dir>', 'where the site goes (default: dist)')
    .option('--site-url <url>', 'where the site will be served; adds a sitemap')
    .option('--strict', 'exit with status 1 after a warning')
    .option('--report <file>', 'write every diagnostic and count as JSON')
    .addHelpText(
      'after',
      examples(
        'build help --out site',
        'build CALC.HLP --lang ru --encoding windows-1251',
        'build help --site-url https://example.org/help/ --strict --report report.json',
      ),
    )
    .action(async (input: string[], flags: Flags & { report?: string }) => {
      finish(await (await import('./build.ts')).buildCommand(input, flags));
    });

  withSiteOptions(program.command('serve'))
    .description('build, serve on this computer, and rebuild on change')
    .option('--port <number>', 'the port (default: 8080, or any that is free)', portNumber)
    .addHelpText('after', examples('serve help', 'serve CALC.HLP --port 3000'))
    .action(async (input: string[], flags: Flags & { port?: number }) => {
      finish(await (await import('./serve/index.ts')).serveCommand(input, flags));
    });

  withLocaleOptions(program.command('inspect'))
    .description('tell what a file is and holds')
    .argument('<file>')
    .option('--json', 'print the document model')
    .addHelpText('after', examples('inspect CALC.HLP', 'inspect CALC.HLP --json > calc.json'))
    .action(async (file: string, flags: Flags & { json?: boolean }) => {
      finish(await (await import('./inspect.ts')).inspectCommand(file, flags));
    });

  program
    .command('init')
    .description('write a config file and a GitHub Pages workflow')
    .argument('[input...]', 'the files or folders to name in the config (default: content)')
    .addHelpText('after', examples('init help'))
    .action(async (input: string[]) => (await import('./init.ts')).initCommand(input));
  return program;
}

/** Gives the exit status. */
export async function run(args: string[]): Promise<number> {
  let status = 0;
  try {
    const program = createProgram((succeeded) => (status = succeeded ? 0 : FAILURE));
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
    printFailure(error);
    return error instanceof Error && error.name === 'UsageError' ? WRONG_USAGE : FAILURE;
  }
}
