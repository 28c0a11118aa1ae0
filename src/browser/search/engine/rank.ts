/** Orders the topics of one language for a query. */

import { FIELDS, type TopicKind } from '../../../shared/search/tables.ts';
import type { IndexReader } from './index-reader.ts';
import { type NameMatch, NOT_WHOLE } from './names.ts';
import { nextTask } from './next-task.ts';
import type { Query, QueryWord } from './query.ts';
import type { Scorer, Scores } from './scores.ts';

/** What a score is multiplied by. */
const WEIGHTS = {
  relative: 0.6,
  /** For two words as one: beside the word itself, and where the topic has it only so. */
  join: 0.2,
  joinAlone: 0.5,
  owner: 0.4,
  titleStart: 1.2,
  currentBook: 1.2,
};
const KIND_WEIGHTS: Record<TopicKind, number> = { topic: 1, popup: 0.5, list: 0.5 };
const MINOR_RARITY = 1;
const NAME_FIELDS = FIELDS.filter((field) => field !== 'text');

export interface SearchScope {
  /** The folder of the book being read, whose topics are preferred. */
  currentBook?: string;
  /** The folder of the one book to search. */
  onlyBook?: string;
  /** Aborted when the answer is no longer wanted. */
  signal?: AbortSignal;
}

export interface Ranked extends NameMatch {
  topic: number;
  score: number;
  /** The share of the query's words that the topic holds, in which rare words count for more. */
  coverage: number;
}

export const byRank = (a: Ranked, b: Ranked): number => a.tier - b.tier || b.score - a.score;

interface Tally {
  scores: Scores;
  coverages: Float64Array;
  lacksRequired: Uint8Array;
}

async function scoresOf(scorer: Scorer, word: QueryWord): Promise<Scores> {
  const { terms, relatives, isMinor, isRequired } = word;
  // In running text a stop word says nothing, but a single ideograph does.
  const fields = isMinor && !isRequired && !/\p{sc=Han}/u.test(word.word) ? NAME_FIELDS : FIELDS;
  const own = await scorer.scores(terms, fields);
  if (relatives.length === 0) return own;
  const wider = await scorer.scores([...terms, ...relatives], fields);
  return own.map((score, topic) => Math.max(score, WEIGHTS.relative * (wider[topic] ?? 0)));
}

/** BM25 judges a word in each field alone, where "change" is rare among titles. This is for all. */
function rarityOf({ isMinor }: QueryWord, scores: Scores): number {
  if (isMinor) return MINOR_RARITY;
  const topics = scores.reduce((count, score) => count + Math.sign(score), 0);
  return Math.log(1 + scores.length / (topics || 1));
}

async function tally(
  scorer: Scorer,
  query: Query,
  topicCount: number,
  signal?: AbortSignal,
): Promise<Tally> {
  const scores = new Float32Array(topicCount);
  const held = new Float64Array(topicCount);
  const lacksRequired = new Uint8Array(topicCount);
  let wanted = 0;
  for (const word of query.words) {
    signal?.throwIfAborted();
    const own = await scoresOf(scorer, word);
    const joined: Scores[] = [];
    for (const { term, words } of query.joins) {
      if (words.includes(word)) joined.push(await scorer.scores([term]));
    }
    await nextTask();
    const rarity = rarityOf(word, own) * (word.isOwner ? WEIGHTS.owner : 1);
    if (!word.isMinor) wanted += rarity;
    for (let topic = 0; topic < topicCount; topic += 1) {
      let score = own[topic] ?? 0;
      if (score === 0 && word.isRequired) lacksRequired[topic] = 1;
      const weight = score > 0 ? WEIGHTS.join : WEIGHTS.joinAlone;
      for (const join of joined) score += weight * (join[topic] ?? 0);
      if (score === 0) continue;
      scores[topic] = (scores[topic] ?? 0) + rarity * score;
      if (!word.isMinor) held[topic] = (held[topic] ?? 0) + rarity;
    }
  }
  return { scores, coverages: held.map((sum) => sum && sum / wanted), lacksRequired };
}

export async function rank(
  index: IndexReader,
  scorer: Scorer,
  query: Query,
  names: Map<number, NameMatch>,
  { currentBook, onlyBook, signal }: SearchScope,
): Promise<Ranked[]> {
  const { manifest, topicCount } = index;
  const { scores, coverages, lacksRequired } = await tally(scorer, query, topicCount, signal);
  await nextTask();

  const ranked: Ranked[] = [];
  manifest.books.forEach(({ folder, firstTopic }, book) => {
    if (onlyBook && folder !== onlyBook) return;
    const end = manifest.books[book + 1]?.firstTopic ?? topicCount;
    for (let topic = firstTopic; topic < end; topic += 1) {
      const name = names.get(topic);
      if (lacksRequired[topic] || !(name || coverages[topic])) continue;
      const coverage = name ? 1 : (coverages[topic] ?? 0);
      const score =
        (scores[topic] || 1) *
        coverage *
        KIND_WEIGHTS[index.kindOf(topic)] *
        (name ? WEIGHTS.titleStart : 1) *
        (folder === currentBook ? WEIGHTS.currentBook : 1);
      // Between whole names of one kind, the book being read wins.
      const isElsewhere = name && name.tier < NOT_WHOLE && folder !== currentBook;
      const tier = (name?.tier ?? NOT_WHOLE) + (isElsewhere ? 0.5 : 0);
      ranked.push({ topic, tier, keyword: name?.keyword, score, coverage });
    }
  });
  await nextTask();
  return ranked.sort(byRank);
}
