/** Cuts text into the index's terms. Each key that is typed has much the same text read again. */

import type { TermOf } from '../../../shared/search/terms.ts';
import { piecesOf, TOKEN } from '../../../shared/search/tokens.ts';
import { nextTask } from './next-task.ts';

interface PlacedTerm {
  term: string;
  start: number;
  end: number;
}

/** In characters, of tokens and texts together. */
const MOST_REMEMBERED = 400_000;
/** A long topic is read in steps, with the page's own work between them. */
const TOKENS_PER_TASK = 1500;

export class TermCutter {
  private readonly remembered = new Map<string, PlacedTerm[]>();
  private rememberedLength = 0;
  private tokensRead = 0;

  constructor(private readonly termOf: TermOf) {}

  async termsIn(text: string, signal?: AbortSignal): Promise<PlacedTerm[]> {
    const known = this.remembered.get(text);
    if (known) return known;
    const terms: PlacedTerm[] = [];
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      for (const { term, start, end } of this.remembered.get(token) ?? this.cutToken(token)) {
        terms.push({ term, start: index + start, end: index + end });
      }
      if ((this.tokensRead += 1) % TOKENS_PER_TASK === 0) {
        await nextTask();
        signal?.throwIfAborted();
      }
    }
    return this.remember(text, terms);
  }

  private cutToken(token: string): PlacedTerm[] {
    const terms = piecesOf(token).map(({ word, start, end }) => ({
      term: this.termOf(word),
      start,
      end,
    }));
    return this.remember(token, terms);
  }

  private remember(text: string, terms: PlacedTerm[]): PlacedTerm[] {
    if (this.rememberedLength > MOST_REMEMBERED) {
      this.remembered.clear();
      this.rememberedLength = 0;
    }
    this.rememberedLength += text.length;
    this.remembered.set(text, terms);
    return terms;
  }
}
