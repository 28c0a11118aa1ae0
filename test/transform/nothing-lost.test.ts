import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { flowingTopic } from './arbitraries.ts';
import { comparable, inventoryOfModel, inventoryOfPage } from './inventory.ts';
import { BODY_SIZE, convert } from './support.ts';

const context = { title: 'Title', body: { size: BODY_SIZE } };
const seeded = { seed: 6, numRuns: 1000 };

describe('any topic', () => {
  it('keeps its words in order, its pictures, its anchors and its targets', () => {
    const keepsAll = fc.property(flowingTopic, (root) => {
      expect(comparable(inventoryOfPage(root, context), root)).toEqual(
        comparable(inventoryOfModel(root), root),
      );
    });
    fc.assert(keepsAll, seeded);
  });

  it('resolves each link once', () => {
    const resolvesOnce = fc.property(flowingTopic, (root) => {
      const resolve = vi.fn(() => ({ kind: 'link' as const, href: 'a.html', title: 'A' }));
      convert(root, { ...context, resolve });
      expect(resolve).toHaveBeenCalledTimes(JSON.stringify(root).split('"link"').length - 1);
    });
    fc.assert(resolvesOnce, seeded);
  });

  it('has one h1, skips no level of heading, and is not changed in place', () => {
    const isWellFormed = fc.property(flowingTopic, (root) => {
      const before = JSON.stringify(root);
      const levels = [...convert(root, context).html.matchAll(/<h(\d)/g)].map(([, level]) =>
        Number(level),
      );
      expect(levels.filter((level) => level === 1)).toEqual([1]);
      expect(levels.filter((level, index) => level > (levels[index - 1] ?? 1) + 1)).toEqual([]);
      expect(JSON.stringify(root)).toBe(before);
    });
    fc.assert(isWellFormed, seeded);
  });
});
