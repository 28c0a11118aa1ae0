/** The rules that claim a page for a parent, and the order in which they are heard. */

import { cached } from '../../model/collections.ts';
import type { Ledger, Rule } from '../ledger.ts';
import { FAIR_CLAIM, FEW_SOURCES, STRONG_CLAIM } from '../thresholds.ts';
import type { Claim, Evidence } from './evidence.ts';
import { dividerClaims, numberingClaims, openerClaims } from './file-order.ts';
import { Kinship } from './kinship.ts';
import { buttonClaims, hubClaims, topLinkClaims } from './links-back.ts';
import { menuClaims } from './menus.ts';
import { namedAfterClaims } from './named-after.ts';
import { addUp, Forest, type NamedClaim, type Sum } from './parents.ts';
import { keywordLinkClaims, referenceClaims } from './references.ts';
import { sequenceClaims } from './sequences.ts';

interface ClaimRule extends Rule {
  /** `forest` has the claims that were granted before the rule was first heard. */
  find(evidence: Evidence, forest: Forest): Claim[];
}

const CLAIM_RULES = [
  { name: 'menu', says: 'a line there opens with a link to it', find: menuClaims },
  { name: 'up-button', says: 'its Up button leads there', find: buttonClaims },
  { name: 'top-link', says: 'a link above its text leads there', find: topLinkClaims },
  { name: 'hub', says: 'it has little but a link there, like other pages', find: hubClaims },
  { name: 'numbering', says: 'its number goes on from that one', find: numberingClaims },
  { name: 'named-after', says: 'its title holds that one', find: namedAfterClaims },
  { name: 'opener', says: 'it follows that large heading in the file', find: openerClaims },
  { name: 'divider', says: 'it follows that name of a part in the file', find: dividerClaims },
  { name: 'sequence', says: 'its neighbours in a browse sequence lie there', find: sequenceClaims },
  { name: 'reference', says: 'the text there refers to it', find: referenceClaims },
  { name: 'related', says: 'a keyword link there finds it', find: keywordLinkClaims },
] as const satisfies ClaimRule[];

type RuleName = (typeof CLAIM_RULES)[number]['name'];

interface Round {
  /** The claims of these rules are added up. */
  rules: RuleName[];
  /** Without this, every sum is granted. */
  admits?(sum: Sum, evidence: Evidence): boolean;
}

const STATED: RuleName[] = [
  'menu',
  'up-button',
  'top-link',
  'hub',
  'numbering',
  'named-after',
  'opener',
];

/** The surest evidence is heard first. Each round places only the pages that are still loose. */
const ROUNDS: Round[] = [
  { rules: STATED, admits: ({ weight }) => weight >= STRONG_CLAIM },
  { rules: ['sequence'] },
  { rules: [...STATED, 'reference'], admits: ({ weight }) => weight >= FAIR_CLAIM },
  // A page with no title is a step or a detail of one that leads to it.
  {
    rules: ['reference'],
    admits: ({ parent, child }, evidence) =>
      !child.topic.title ||
      (evidence.listed.has(parent) && evidence.sourcesOf(child).size <= FEW_SOURCES),
  },
  { rules: ['related'] },
  { rules: ['divider'] },
];

function record(claims: NamedClaim[], forest: Forest, kinship: Kinship, ledger: Ledger): void {
  for (const { child, parent, reasons } of addUp(claims)) {
    const granted = forest.claimOn(child);
    const isSibling = reasons.every((claim) => kinship.voids(claim));
    ledger
      .of(child)
      .bids.push(
        granted?.parent === parent
          ? { parent, claims: granted.reasons, outcome: 'granted' }
          : { parent, claims: reasons, outcome: isSibling ? 'sibling' : 'lost' },
      );
  }
}

/** Gives each page that the author has not placed to the parent with the best claims on it. */
export function hearClaims(evidence: Evidence): Forest {
  const { start, listed, survey } = evidence;
  const forest = new Forest(new Set([...listed, ...(start ? [start] : [])]));
  const found = new Map<ClaimRule, NamedClaim[]>();
  const kinship = new Kinship(evidence);
  const isOpen = (claim: Claim): boolean => forest.isLoose(claim.child) && !kinship.voids(claim);
  const claimsOf = (rule: ClaimRule): NamedClaim[] =>
    cached(found, rule, () =>
      rule.find(evidence, forest).map((claim) => Object.assign(claim, { rule })),
    );
  for (const { rules, admits } of ROUNDS) {
    const claims = CLAIM_RULES.filter(({ name }) => rules.includes(name)).flatMap(claimsOf);
    forest.grant(addUp(claims.filter(isOpen)).filter((sum) => admits?.(sum, evidence) ?? true));
  }
  if (survey.ledger) record([...found.values()].flat(), forest, kinship, survey.ledger);
  return forest;
}
