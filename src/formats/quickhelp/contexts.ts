/** Context strings: what names each topic, and where each link leads. */

import { anchorIdOf } from '../../model/anchors.ts';
import { fingerprint } from '../../model/assets.ts';
import type { Book, Keyword } from '../../model/book.ts';
import { cached, groupBy } from '../../model/collections.ts';
import type { Target } from '../../model/targets.ts';
import { decodeScreenText } from '../../text/dos/characters.ts';
import type { Database, StoredLine } from './records.ts';
import type { TargetOf } from './screen.ts';

export interface Entry {
  id: string;
  database: Database;
  lines: StoredLine[];
  names: string[];
  isPopup: boolean;
  /** The names of the places in it that links may lead to. */
  marks: string[];
}

/** A hidden index, through which a link finds a database in any file beside its own. */
const ALL_CONTEXTS = 'contexts';
/** What programs ask for: the numbers of dialogs, and names such as `h.contents`. */
const INTERNAL = /^(?:-\d+$|[a-z]\.|@|MSG_)/;

export const isKeyword = (name: string): boolean => name !== '' && !INTERNAL.test(name);
export const topicIdOf = (target: Target | undefined): string | undefined =>
  target?.kind === 'topic' && 'topic' in target.address ? target.address.topic : undefined;
const stemOf = (file: string): string => file.toLowerCase().replace(/^.*[\\:]|\.hlp$/g, '');

export class Contexts {
  readonly entries: Entry[] = [];
  readonly #encoding: string;
  readonly #byPlace = new Map<Database, (Entry | undefined)[]>();
  /** By the name alone and as `database!name`, as spelled and in small letters. */
  readonly #byName = new Map<string, Entry>();
  readonly #targets = new Map<Entry | string, Target>();

  constructor(databases: Database[], encoding: string) {
    this.#encoding = encoding;
    const uses = new Map<string, number>();
    for (const database of databases) {
      const contexts = groupBy(database.contexts, ({ topic }) => topic);
      const entries = database.topics.map((lines, place): Entry | undefined => {
        if (!lines) return undefined;
        const names = (contexts.get(place) ?? []).map(({ name }) =>
          decodeScreenText(name, encoding),
        );
        const own = names[0] ?? fingerprint(Buffer.concat(lines.map(({ text }) => text)));
        const count = (uses.get(own) ?? 0) + 1;
        uses.set(own, count);
        const commands = lines.flatMap(({ text }) =>
          text[0] === database.commandMark
            ? [decodeScreenText(text.subarray(1), encoding).trim()]
            : [],
        );
        const marks = commands.flatMap((command) =>
          command.startsWith('m') ? [command.slice(1).trim()] : [],
        );
        const id = count > 1 ? `${own} (${count})` : own;
        return { id, database, lines, names, isPopup: commands.includes('g'), marks };
      });
      this.#byPlace.set(database, entries);
      for (const entry of entries) if (entry) this.entries.push(entry);
    }
    for (const spell of [(name: string) => name, (name: string) => name.toLowerCase()]) {
      for (const entry of this.entries) {
        for (const name of entry.names.map(spell)) {
          for (const key of [name, this.#fullName(entry.database, name)])
            cached(this.#byName, key, () => entry);
        }
      }
    }
  }

  /** A database is asked for its own names first. */
  find(name: string, database?: Database): Entry | undefined {
    const keys = database ? [this.#fullName(database, name), name] : [name];
    return keys
      .map((key) => this.#byName.get(key) ?? this.#byName.get(key.toLowerCase()))
      .find(Boolean);
  }

  linksFrom(from: Entry): TargetOf {
    return (to) => {
      if (typeof to === 'number') {
        const entry = this.#byPlace.get(from.database)?.[to];
        return entry
          ? this.#targetOf(entry)
          : { kind: 'topic', address: { topic: `topic ${to + 1}` } };
      }
      const [, file, name = ''] = /^(?:([^!]+)!)?(.*)$/s.exec(to) ?? [];
      const entry = file ? this.find(`${stemOf(file)}!${name}`) : this.find(to, from.database);
      if (entry) return this.#targetOf(entry);
      if (!to.startsWith('!P')) return cached(this.#targets, to, () => targetBeyond(file, name));
      const [, mark = '', topic = ''] = /^!P(\S*) *(.*)$/s.exec(to) ?? [];
      const { id, marks } = this.find(topic, from.database) ?? from;
      return {
        kind: 'topic',
        address: { topic: id, ...(marks.includes(mark) && { anchor: anchorIdOf(mark) }) },
      };
    };
  }

  tables(): Pick<Book, 'contextNames' | 'indexes'> {
    const named = this.entries.flatMap((entry) => entry.names.map((name) => ({ name, entry })));
    const keywordsOf = (uses: typeof named): Keyword[] =>
      [...groupBy(uses, ({ name }) => name)].map(([text, hits]) => ({
        text,
        hits: hits.map(({ entry }) => ({
          target: { kind: 'topic', address: { topic: entry.id } },
        })),
      }));
    const full = named.map(({ name, entry }) => ({
      name: this.#fullName(entry.database, name),
      entry,
    }));
    const visible = keywordsOf(named.filter(({ name }) => isKeyword(name)));
    const asked = this.#byPlace.size > 1 ? [...named, ...full] : named;
    return {
      contextNames: Object.fromEntries(
        asked.toReversed().map(({ name, entry }) => [name, { topic: entry.id }]),
      ),
      indexes: [
        { id: 'K', visible: true, separators: '', keywords: visible },
        {
          id: ALL_CONTEXTS,
          visible: false,
          separators: '',
          keywords: keywordsOf([...named, ...full]),
        },
      ],
    };
  }

  #fullName(database: Database, name: string): string {
    return `${stemOf(decodeScreenText(database.name, this.#encoding))}!${name}`;
  }

  #targetOf(entry: Entry): Target {
    return cached(this.#targets, entry, () => ({
      kind: 'topic',
      address: { topic: entry.id },
      ...(entry.isPopup && { popup: true }),
    }));
  }
}

function targetBeyond(file: string | undefined, name: string): Target {
  if (!file && name === '!B') return { kind: 'place', place: 'back' };
  if (!file && name.startsWith('!')) return { kind: 'inert', reason: 'viewer', detail: name };
  if (!file) return { kind: 'keywords', index: ALL_CONTEXTS, keywords: [name] };
  // With no context, the viewer opened the file itself, which is mostly a sample program.
  if (name === '' && !/\.hlp$/i.test(file))
    return { kind: 'inert', reason: 'viewer', detail: file };
  if (name === '') return { kind: 'place', place: 'start', file };
  return {
    kind: 'keywords',
    index: ALL_CONTEXTS,
    keywords: [`${stemOf(file)}!${name}`],
    fallback: { kind: 'topic', file, address: { contextName: name } },
  };
}
