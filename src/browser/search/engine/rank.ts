/** Orders the topics of one language for a query. */

import { FIELDS, TOPIC_KINDS, type TopicKind } from '../../../shared/search/tables.ts';
import type { IndexReader } from './index-reader.ts';
import { type NameMatch, NOT_WHOLE } from './names.ts';
import type { Query, QueryWord } from './query.ts';
import { nextTask, type Scorer, type Scores } from './scores.ts';

/** What a score is multiplied by. */
const WEIGHTS = {
  minorWord: 0.3,
  relative: 0.5,
  join: 0.5,
  titleStart: 1.2,
  currentBook: 1.2,
};
const KIND_WEIGHTS: Record<TopicKind, number> = {
  topic: 1,
  popup: 0.6,
  list: 0.6,
};
const NAME_FIELDS = FIELDS.filter((field) => field !== 'text');

export interface Scope {
  /** The folder of the book being read, whose topics are preferred. */
  currentBook?: string;
  /** The folder of the one book to search. */
  onlyBook?: string;
}

export interface Ranked extends NameMatch {
  topic: number;
  score: number;
  /** The share of the query's words that the topic holds. */
  coverage: number;
}

interface Tally {
  scores: Scores;
  /** How many of the words that matter each topic holds. */
  found: Uint8Array;
  lacksRequired: Uint8Array;
}

async function scoresOf(scorer: Scorer, word: QueryWord): Promise<Scores> {
  const { terms, relatives, isMinor, isRequired } = word;
  const fields = isMinor && !isRequired && !/\p{sc=Han}/u.test(word.word) ? NAME_FIELDS : FIELDS;
  const own = await scorer.scores(terms, fields);
  if (relatives.length === 0) return own;
  const wider = await scorer.scores([...terms, ...relatives], fields);
  return own.map((score, topic) => Math.max(score, WEIGHTS.relative * (wider[topic] ?? 0)));
}

async function tally(scorer: Scorer, query: Query, topicCount: number): Promise<Tally> {
  const scores = new Float32Array(topicCount);
  const found = new Uint8Array(topicCount);
  const lacksRequired = new Uint8Array(topicCount);
  for (const word of query.words) {
    const own = await scoresOf(scorer, word);
    const joined: Scores[] = [];
    for (const { term, words } of query.joins) {
      if (words.includes(word)) joined.push(await scorer.scores([term]));
    }
    const weight = word.isMinor ? WEIGHTS.minorWord : 1;
    for (let topic = 0; topic < topicCount; topic += 1) {
      let score = own[topic] ?? 0;
      if (score === 0 && word.isRequired) lacksRequired[topic] = 1;
      for (const join of joined) score += (WEIGHTS.join / 2) * (join[topic] ?? 0);
      if (score === 0) continue;
      scores[topic] = (scores[topic] ?? 0) + weight * score;
      if (!word.isMinor) found[topic] = (found[topic] ?? 0) + 1;
    }
  }
  return { scores, found, lacksRequired };
}

export async function rank(
  index: IndexReader,
  scorer: Scorer,
  query: Query,
  names: Map<number, NameMatch>,
  { currentBook, onlyBook }: Scope,
): Promise<Ranked[]> {
  const { manifest, topicCount } = index;
  const { scores, found, lacksRequired } = await tally(scorer, query, topicCount);
  const wordCount = query.words.filter(({ isMinor }) => !isMinor).length;
  await nextTask();

  const ranked: Ranked[] = [];
  manifest.books.forEach(({ folder, firstTopic }, book) => {
    if (onlyBook && folder !== onlyBook) return;
    const end = manifest.books[book + 1]?.firstTopic ?? topicCount;
    for (let topic = firstTopic; topic < end; topic += 1) {
      const name = names.get(topic);
      if (lacksRequired[topic] || !(name || found[topic])) continue;
      const coverage = name ? 1 : (found[topic] ?? 0) / wordCount;
      const score =
        (scores[topic] || 1) *
        coverage *
        KIND_WEIGHTS[TOPIC_KINDS[manifest.kinds[topic] ?? 0] ?? 'topic'] *
        (name ? WEIGHTS.titleStart : 1) *
        (folder === currentBook ? WEIGHTS.currentBook : 1);
      // Between whole names of one kind, the book being read wins.
      const isElsewhere = name && name.tier < NOT_WHOLE && folder !== currentBook;
      const tier = (name?.tier ?? NOT_WHOLE) + (isElsewhere ? 0.5 : 0);
      ranked.push({ topic, tier, keyword: name?.keyword, score, coverage });
    }
  });
  return ranked.sort((a, b) => a.tier - b.tier || b.score - a.score);
}
