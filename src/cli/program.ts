/** The commands and their options. Each command's code is loaded only when it runs. */

import { existsSync, readFileSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { UsageError } from '../publish/usage-error.ts';
import { packagePath } from '../site/package-files.ts';
import type { Flags } from './config/index.ts';
import type { EditFlags } from './edit.ts';
import type { InspectFlags } from './inspect.ts';
import type { ExportFlags } from './export.ts';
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

function withInputOptions(command: Command): Command {
  return withLocaleOptions(command)
    .argument('[input...]', 'files, folders or wildcards (default: content)')
    .option('--title <text>', 'the title of the site')
    .option('--annotations', "publish a reader's notes from .ann files too")
    .addOption(
      new Option(
        '--look <look>',
        'whose page colours and headings books have (default: site)',
      ).choices(['site', 'original']),
    )
    .option('--edits <dir>', 'the folder of corrections (default: edits)')
    .option('--config <file>', 'the config file (default: rehelp.config.yaml)');
}

function withSiteOptions(command: Command): Command {
  return withInputOptions(command)
    .option('--no-search', 'leave search out')
    .option('--originals', "offer each book's original file")
    .option('--downloads', 'offer each book as one file too');
}

function withReportOptions(command: Command): Command {
  return command
    .option('--strict', 'exit with status 1 after a warning')
    .option('--report <file>', 'write every diagnostic and count as JSON');
}

/** `rehelp CALC.HLP` lacks its command, where `rehelp biuld` has a wrong one. */
function refuseBareInput(program: Command, args: string[]): void {
  const [first = ''] = args;
  const isCommand = first === 'help' || program.commands.some((each) => each.name() === first);
  if (isCommand || first.startsWith('-') || !(/[./\\*]/.test(first) || existsSync(first))) return;
  const quoted = args.map((each) => (/\s/.test(each) ? `"${each}"` : each)).join(' ');
  throw new UsageError(`${first} is no command. Did you mean: rehelp build ${quoted}`);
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

  withReportOptions(withSiteOptions(program.command('build')))
    .description('publish help files as a site')
    .option('-o, --out <dir>', 'where the site goes (default: dist)')
    .option('--site-url <url>', 'where the site will be served; adds a sitemap')
    .addHelpText(
      'after',
      examples(
        'build help --out site',
        'build CALC.HLP --lang ru --encoding windows-1251',
        'build help --site-url https://example.org/help/ --strict --report report.json',
      ),
    )
    .action(async (input: string[], flags: Flags) => {
      finish(await (await import('./build.ts')).buildCommand(input, flags));
    });

  withReportOptions(withInputOptions(program.command('export')))
    .description('write help files as Markdown, or each book as one HTML file')
    .addOption(
      new Option('--format <name>', 'what to write')
        .choices(['markdown', 'html'])
        .makeOptionMandatory(),
    )
    .requiredOption('-o, --out <dir>', 'where the files go')
    // A script can give an export the options of its build.
    .addOption(new Option('--site-url <url>').hideHelp())
    .addOption(new Option('--no-search').hideHelp())
    .addOption(new Option('--downloads').hideHelp())
    .addOption(new Option('--originals').hideHelp())
    .addHelpText(
      'after',
      examples(
        'export help --format markdown --out source',
        'export CALC.HLP --format html --out offline',
      ),
    )
    .action(async (input: string[], flags: ExportFlags) => {
      finish(await (await import('./export.ts')).exportCommand(input, flags));
    });

  withSiteOptions(program.command('serve'))
    .description('build, serve on this computer, and rebuild on change')
    .option('--port <number>', 'the port (default: 8080, or any that is free)', portNumber)
    .addHelpText('after', examples('serve help', 'serve CALC.HLP --port 3000'))
    .action(async (input: string[], flags: Flags & { port?: number }) => {
      finish(await (await import('./serve/index.ts')).serveCommand(input, flags));
    });

  withLocaleOptions(program.command('edit'))
    .description('write a published topic to the edits folder, as Markdown')
    .argument('<page...>', 'its address or its path on the site')
    .option('-i, --input <path...>', 'what the site is built from (default: as in the config)')
    .option('--edits <dir>', 'the folder of corrections (default: edits)')
    .option('--config <file>', 'the config file (default: rehelp.config.yaml)')
    .addHelpText('after', examples('edit en/calc/memory.html', 'edit memory --input CALC.HLP'))
    .action(async (pages: string[], flags: EditFlags) => {
      finish(await (await import('./edit.ts')).editCommand(pages, flags));
    });

  withLocaleOptions(program.command('inspect'))
    .description('tell what a file is and holds')
    .argument('<file>')
    .option('--json', 'print the document model')
    .addOption(
      new Option('--map', 'list each context number with its page').conflicts(['json', 'contents']),
    )
    .addOption(new Option('--contents', 'print the contents as a .cnt file').conflicts('json'))
    .addOption(
      new Option('--explain <page>', 'tell why a page is as it is, and where it is').conflicts([
        'json',
        'contents',
        'map',
      ]),
    )
    .addHelpText(
      'after',
      examples(
        'inspect CALC.HLP',
        'inspect CALC.HLP --json > calc.json',
        'inspect CALC.HLP --contents > CALC.CNT',
        'inspect CALC.HLP --explain entering-numbers',
      ),
    )
    .action(async (file: string, flags: InspectFlags) => {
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
    refuseBareInput(program, args);
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
    printFailure(error);
    return error instanceof UsageError ? WRONG_USAGE : FAILURE;
  }
}
