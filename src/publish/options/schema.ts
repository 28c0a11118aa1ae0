/** The keys and types of the options. The config file and the library are checked alike. */

import * as v from 'valibot';
import { UsageError } from '../usage-error.ts';

/** Where the two differ: a config holds only text, and a program has no typing slips to catch. */
export interface Dialect {
  text: v.GenericSchema<unknown, string>;
  yesOrNo: v.GenericSchema<unknown, boolean>;
  number: v.GenericSchema<unknown, number>;
  /** How many files a group under `translations` must name. */
  smallestGroup: number;
}

const LINK_SHAPE = 'must hold a label and a url';

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A key whose value is `null` is unset. */
function withoutUnset(value: unknown): unknown {
  if (!isTable(value)) return value;
  return Object.fromEntries(Object.entries(value).filter(([, each]) => each != null));
}

export function settings(entries: v.ObjectEntries): v.GenericSchema {
  const keys = Object.keys(entries).join(', ');
  const unknownKey = v.never(`is no setting; the settings here are ${keys}`);
  return v.pipe(
    v.custom(isTable, `must hold some of ${keys}`),
    v.transform(withoutUnset),
    v.partial(v.objectWithRest(entries, unknownKey)),
  );
}

function table(value: v.GenericSchema, message: string): v.GenericSchema {
  return v.pipe(v.custom(isTable, message), v.transform(withoutUnset), v.record(v.string(), value));
}

/** Links are a list, or a table from label to address. Other generators' key names do too. */
function asLinks(value: unknown): unknown {
  if (isTable(value) && !('url' in value || 'href' in value || 'link' in value)) {
    return Object.entries(value).map(([label, url]) => ({ label, url }));
  }
  return [value].flat().map((link) => {
    if (!isTable(link)) return link;
    const [only, ...others] = Object.entries(link);
    if (only && others.length === 0 && !/^(label|url)$/.test(only[0])) {
      return { label: only[0], url: only[1] };
    }
    return {
      label: link.label ?? link.title ?? link.text,
      url: link.url ?? link.href ?? link.link,
    };
  });
}

export function readEntries({ text, yesOrNo }: Dialect): v.ObjectEntries {
  return { language: text, encoding: text, defaultLanguage: text, annotations: yesOrNo };
}

export function publishEntries(dialect: Dialect): v.ObjectEntries {
  const { text, yesOrNo, number, smallestGroup } = dialect;
  const oneOrMore = v.pipe(
    v.unknown(),
    v.transform((value) => [value].flat()),
    v.array(text),
  );
  const group = v.pipe(
    v.array(text, 'must be a list of files'),
    v.minLength(smallestGroup, 'must name two files or more'),
  );
  const replacement = v.strictObject(
    {
      from: v.pipe(text, v.regex(/\S/, 'must not be empty')),
      to: v.nullable(v.string('must be text'), ''),
    },
    'must hold a `from` and a `to`',
  );
  const replace = v.pipe(
    v.unknown(),
    v.transform((value) => [value].flat()),
    v.array(replacement),
  );
  return {
    input: oneOrMore,
    title: text,
    siteUrl: text,
    search: yesOrNo,
    strict: yesOrNo,
    downloads: yesOrNo,
    originals: yesOrNo,
    look: v.picklist(['site', 'original'], 'must be site or original'),
    ...readEntries(dialect),
    exclude: oneOrMore,
    files: table(
      settings({
        language: text,
        encoding: text,
        name: text,
        title: text,
        replace,
        group: text,
        order: number,
        description: text,
      }),
      'must give settings under the name of each file',
    ),
    translations: v.array(group, 'must be a list of lists of files'),
    stylesheet: text,
    templates: text,
    logo: text,
    intro: v.lazy((value) => (isTable(value) ? table(text, 'must be a file') : text)),
    links: v.pipe(
      v.unknown(),
      v.transform(asLinks),
      v.array(v.object({ label: text, url: text }, LINK_SHAPE)),
    ),
    static: text,
    edits: text,
    replace,
  };
}

export function describeIssue(issue: v.GenericIssue): string {
  return [v.getDotPath(issue), issue.message].filter(Boolean).join(': ');
}

export function parseSettings<Settings>(schema: v.GenericSchema, given: unknown): Settings {
  const result = v.safeParse(schema, given);
  if (result.success) return result.output as Settings;
  throw new UsageError(result.issues.map(describeIssue).join('\n'));
}
