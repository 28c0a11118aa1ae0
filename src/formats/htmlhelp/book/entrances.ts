/** The ways by which a program opens a book: its start page, numbers, paths and text popups. */

import type { Book, Topic } from '../../../model/book.ts';
import type { Location } from '../../../model/targets.ts';
import type { HelpFile, Member } from '../help-file.ts';
import { locationOf, type Targets } from './targets.ts';

type Topics = ReadonlyMap<string, Topic>;

const USUAL_START = /^(index|default|main|home|start)\.html?$/;

/** A text file may hold the help for the controls of dialogs, each under a number or a name. */
function popupsIn(text: string): [name: string, text: string][] {
  const [, ...entries] = text.split(/^\.topic[ \t]+/im);
  return entries.flatMap((entry): [string, string][] => {
    const [name = '', ...lines] = entry.split(/\r?\n/);
    const words = lines.filter((line) => !line.startsWith(';')).join('\n');
    return words.trim() ? [[name.trim(), words]] : [];
  });
}

/** Without an anchor that its topic lacks. */
function existing(location: Location | undefined, topics: Topics): Location | undefined {
  const topic = location && topics.get(location.topic);
  if (!topic) return undefined;
  return location.anchor && topic.anchors?.includes(location.anchor)
    ? location
    : { topic: topic.id };
}

/** It is made before the pages are read, since what it names must become a topic. */
export class Entrances {
  readonly #file: HelpFile;
  readonly #starts: (Location | undefined)[];
  /** By number or name. The later of two wins. */
  readonly #places: [key: string, location: Location | undefined][] = [];
  readonly #popupFiles = new Set<Member>();

  constructor(file: HelpFile, targets: Targets) {
    const placeOf = (name: Uint8Array): Location | undefined =>
      locationOf(targets.ofPlace(file.encodings.name(name)));
    this.#file = file;
    this.#starts = file.settings.startPages.map(placeOf);
    for (const member of file.members.values()) {
      if (!member.key.endsWith('.txt')) continue;
      for (const [name, text] of popupsIn(file.textOf(member) ?? '')) {
        this.#popupFiles.add(member);
        this.#places.push([name, locationOf(targets.ofText(text))]);
      }
    }
    for (const [number, url] of file.records.contextNumbers())
      this.#places.push([String(number), placeOf(url)]);
  }

  wasUsed(member: Member): boolean {
    return this.#popupFiles.has(member);
  }

  startAmong(topics: Topics, hasContents: boolean): string | undefined {
    const named = this.#starts.find((location) => existing(location, topics))?.topic;
    return (
      named ?? (hasContents ? undefined : [...topics.keys()].find((id) => USUAL_START.test(id)))
    );
  }

  tablesFor(topics: Topics): Pick<Book, 'contextNames' | 'mapNumbers'> {
    const paths = [...this.#file.members.values()].map(
      ({ path, key }) => [path, { topic: key }] as const,
    );
    const places = [...this.#places, ...paths].flatMap(([key, location]) => {
      const found = existing(location, topics);
      return found ? [[key, found] as const] : [];
    });
    const isNumber = ([key]: (typeof places)[number]): boolean => /^\d+$/.test(key);
    return {
      contextNames: Object.fromEntries(places.filter((place) => !isNumber(place))),
      mapNumbers: Object.fromEntries(places.filter(isNumber)),
    };
  }
}
