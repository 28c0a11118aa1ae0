/** Settles where each thing that can be clicked leads: links, script calls and the viewer's control. */

import type { Element } from 'hast';
import { attributeOf } from '../../../markup/state.ts';
import type { Download } from '../../../model/nodes.ts';
import type { Target } from '../../../model/targets.ts';
import { tidy } from '../../../model/text.ts';
import type { Targets } from '../book/targets.ts';
import { become, element, holds, isHidden, textNode, walk, wordsIn } from './elements.ts';
import { firstArgument, readScript } from './scripts.ts';
import type { PageSource } from './source.ts';

const HELP_CONTROL = /adb880a6-d8ff-11cf-9377-00aa003b7a11|52a2aaae-085d-4187-97ea-8c30db990436/i;
const SCRIPT_ADDRESS = /^\s*(?:java|vb|j)script:/i;
const NAMES_A_FILE = /^[^<>\n]+\.\w{2,5}(?:[#?].*)?$|^(?:https?|mailto):/i;
const CLICKABLE = /^(a|area|button|input|img|span|font|u|b)$/;

type Params = Map<string, string>;

function paramsOf({ children }: Element): Params {
  const params = children.filter((node) => node.type === 'element');
  return new Map(
    params.map((param) => [
      attributeOf(param, 'name')?.toLowerCase() ?? '',
      attributeOf(param, 'value') ?? '',
    ]),
  );
}

const listIn = (text = ''): string[] => text.split(';').map(tidy).filter(Boolean);

/** A link with no address of its own. */
const isIdle = (node: Element): boolean =>
  node.tagName === 'a' && /^\s*(#?$|\w+script:)/i.test(attributeOf(node, 'href') ?? '');

function asPopup<To extends Target | Download | undefined>(to: To): To {
  return to && 'kind' in to && to.kind === 'topic' ? { ...to, popup: true } : to;
}

class Clicks {
  readonly #page: PageSource;
  readonly #targets: Targets;
  /** By id, in lower case. */
  readonly #controls = new Map<string, (label: string) => Target | undefined>();

  constructor(page: PageSource, targets: Targets) {
    this.#page = page;
    this.#targets = targets;
  }

  /** A control that shows a label becomes a link, and one that does not waits to be called. */
  readObject(object: Element): void {
    if (!HELP_CONTROL.test(attributeOf(object, 'classid') ?? '')) {
      const params = paramsOf(object);
      const src =
        attributeOf(object, 'data') ??
        ['movie', 'src', 'url', 'filename'].map((name) => params.get(name)).find(Boolean);
      const showsOwn =
        wordsIn(object).trim() !== '' ||
        holds(object, ({ tagName }) => /^(embed|img)$/.test(tagName));
      if (src && !showsOwn) become(object, { ...element('embed'), properties: { src } });
      return;
    }
    const params = paramsOf(object);
    const targetFor = (label: string): Target | undefined => this.#command(params, label);
    for (const name of ['id', 'name']) {
      this.#controls.set(attributeOf(object, name)?.toLowerCase() ?? '', targetFor);
    }
    const shown = params.get('text') ?? params.get('button');
    const label = /^text:(.*)/is.exec(shown ?? '')?.[1]?.trim() ?? '';
    const target = shown === undefined ? undefined : targetFor(label);
    const isShown = target && (label !== '' || target.kind !== 'inert');
    become(object, isShown ? element('a', [textNode(label)], { target }) : element('span'));
  }

  readClickable(node: Element): void {
    const href = attributeOf(node, 'href')?.trim();
    const handler = attributeOf(node, 'onclick');
    if (href === undefined && handler === undefined) return;
    const isScript = href !== undefined && SCRIPT_ADDRESS.test(href);
    const { owner } = this.#page.member;
    const code = [
      isScript ? owner.unescape(href.replace(SCRIPT_ADDRESS, '')) : '',
      handler ?? '',
    ].join('\n');
    const isAddress = href !== undefined && !isScript && href !== '#' && href !== '';
    const label = (): string => tidy(wordsIn(node)) || (attributeOf(node, 'value') ?? '');
    const called =
      (code.trim() || isIdle(node)) && CLICKABLE.test(node.tagName)
        ? this.#called(node, code, label)
        : undefined;
    const target = called ?? (isAddress ? this.#addressed(href, label) : undefined);
    const onClick = isAddress && !href.startsWith('#') ? undefined : code;
    if (target && node.tagName !== 'a' && node.tagName !== 'area') {
      if (CLICKABLE.test(node.tagName))
        become(
          node,
          element(
            'a',
            [{ ...node, properties: { ...node.properties, onclick: undefined, href: undefined } }],
            { target },
          ),
        );
    } else node.data = { ...node.data, target, onClick };
  }

  /** Windows' own help wrote some links as settings, for a script to read. */
  #addressed(href: string, label: () => string): Target | Download | undefined {
    const targets = this.#targets;
    if (!/^[A-Z]+=/.test(href)) return targets.ofLink(href, this.#page.member);
    const settings = new Map(
      href
        .split(/\s(?=[A-Z]+=)/)
        .map((pair) => [
          pair.slice(0, pair.indexOf('=')),
          pair.slice(pair.indexOf('=') + 1).trim(),
        ]),
    );
    const [help, books, names] = ['HELP', 'CHM', 'META'].map((name) => settings.get(name));
    const program = settings.get('EXEC')?.split(',')[1];
    if (program) return { kind: 'inert', reason: 'program', detail: program };
    if (help) return asPopup(targets.inWinHelp(help, settings.get('TOPIC') ?? ''));
    if (names) return targets.ofKeywords('A', listIn(names), listIn(books), label());
    const book =
      listIn(books).find((name) => this.#page.member.owner.book(name)) ?? listIn(books)[0];
    return targets.ofLink(
      book ? `${book}::/${settings.get('FILE') ?? ''}` : href,
      this.#page.member,
    );
  }

  #called(node: Element, code: string, label: () => string): Target | Download | undefined {
    const script = readScript(code);
    const { outline, literals } = script;
    const [, clicked] = /(?<![\w$])([\w$]+)\.(?:hh)?click\b/i.exec(outline) ?? [];
    for (const name of [clicked, ...literals]) {
      const control = name && this.#controls.get(name.toLowerCase());
      if (control) return control(label());
    }
    const text = firstArgument(script, /\.TextPopup|\balert/, (name) => this.#page.variable(name));
    if (text?.trim()) return this.#targets.ofText(text);
    const named =
      this.#namedIn(literals, label) ?? (isIdle(node) ? this.#heldBy(node, label) : undefined);
    if (named) return /pop|\bopen ?\(|dialog/i.test(outline) ? asPopup(named) : named;
    if (/\bhistory\.(back|go ?\( ?-1)/.test(outline)) return { kind: 'place', place: 'back' };
    return /\bprint ?\(/.test(outline) ? { kind: 'place', place: 'print' } : undefined;
  }

  /** The pages among some strings. Several are a menu, where each follows its title. */
  #namedIn(strings: string[], label: () => string): Target | Download | undefined {
    const { member } = this.#page;
    const found = strings.flatMap((text, at) => {
      const to = NAMES_A_FILE.test(text) && this.#targets.ofExisting(text, member);
      return to ? { to, item: [strings[at - 1] ?? '', text] } : [];
    });
    const isMenu =
      found.length > 1 &&
      found.every(({ item: [title = ''] }) => title && !NAMES_A_FILE.test(title));
    return isMenu
      ? this.#targets.ofList(
          label(),
          found.map(({ item }) => item),
          member,
        )
      : found[0]?.to;
  }

  /** A script may find what to show in the link itself: pages in an attribute, or hidden text. */
  #heldBy(link: Element, label: () => string): Target | Download | undefined {
    const pieces = Object.entries(link.properties).flatMap(([name, value]) =>
      /^(data-|\w+:)/.test(name) ? String(value).split(/[|;]+/) : [],
    );
    const hidden = link.children.find(
      (node) => node.type === 'element' && isHidden(node) && wordsIn(node).trim(),
    );
    return this.#namedIn(pieces, label) ?? (hidden && this.#targets.ofText(tidy(wordsIn(hidden))));
  }

  #command(params: Params, label: string): Target | undefined {
    const targets = this.#targets;
    const { member } = this.#page;
    const [command = '', ...modifiers] = (params.get('command') ?? '')
      .toLowerCase()
      .split(/\s*,\s*/);
    const items = [...params].filter(([name]) => /^item\d+$/.test(name));
    const [first = '', second = ''] = [params.get('item1'), params.get('item2')];
    switch (command.trim()) {
      case 'alink':
      case 'klink': {
        const keywords = items.flatMap(([name, value]) => (name === 'item1' ? [] : listIn(value)));
        const fallback = params.get('defaulttopic');
        const index = command.startsWith('a') ? 'A' : 'K';
        const target = targets.ofKeywords(index, keywords, listIn(first), label);
        return fallback ? { ...target, fallback: targets.ofPlace(fallback, member.path) } : target;
      }
      case 'related topics':
        return targets.ofList(
          label,
          items.map(([, value]) => listIn(value)),
          member,
        );
      case 'winhelp': {
        const target = targets.inWinHelp(first, second);
        return modifiers.includes('popup') ? asPopup(target) : target;
      }
      case 'shortcut':
        return { kind: 'inert', reason: 'program', detail: first.split(',')[1] || first };
      default:
        return undefined;
    }
  }
}

export function resolveClicks(page: PageSource, targets: Targets): void {
  const clicks = new Clicks(page, targets);
  walk(page.body, (node) => void (node.tagName === 'object' && clicks.readObject(node)));
  walk(page.body, (node) => clicks.readClickable(node));
}
