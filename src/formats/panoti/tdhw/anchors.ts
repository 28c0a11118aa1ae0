/** The anchors of fields with an ID, and the one that each jump leads to. */

import { fingerprint } from '../../../model/assets.ts';
import { groupBy } from '../../../model/collections.ts';
import type { CentringAnchor, Field } from '../../../model/nodes.ts';
import type { Location } from '../../../model/targets.ts';
import type { FieldRecord, Jump } from './records.ts';
import { uniqueNames } from './unique-names.ts';

export interface Anchors {
  anchors: Map<FieldRecord, Pick<Field, 'id' | 'centringAnchors'>>;
  locations: Map<Jump, Location>;
}

function anchorName(id: string): string {
  const safe = id.replace(/[^\w-]+/g, '-');
  return safe === id ? id : `${safe}-${fingerprint(id, 6)}`.replace(/^-+/, '');
}

const suffixOf = ({ across, down }: Jump): string =>
  (across ? '-across' : '') + (down ? '-down' : '');

/** A field's own anchor centres it as its jumps ask. Where they differ, each way has an anchor. */
export function placeAnchors(pages: { topic: string; fields: FieldRecord[] }[]): Anchors {
  const placed: Anchors = { anchors: new Map(), locations: new Map() };
  const allJumps = pages.flatMap(({ fields }) => fields.flatMap(({ jump }) => jump ?? []));
  const unplaced = groupBy(allJumps, ({ id }) => id);
  for (const { topic, fields } of pages) {
    const uniqueAnchor = uniqueNames();
    const named = fields.flatMap((field) =>
      field.id === undefined
        ? []
        : { field, name: field.id, id: uniqueAnchor(anchorName(field.id)) },
    );
    for (const { field, name, id } of named) {
      const ways = groupBy(unplaced.get(name) ?? [], suffixOf);
      unplaced.delete(name);
      const centringAnchors: CentringAnchor[] = [];
      for (const [suffix, jumps] of ways) {
        const anchor = suffix && ways.size > 1 ? uniqueAnchor(id + suffix) : id;
        const { across = false, down = false } = jumps[0] ?? {};
        if (suffix) centringAnchors.push({ id: anchor, across, down });
        for (const jump of jumps) placed.locations.set(jump, { topic, anchor });
      }
      placed.anchors.set(field, { id, ...(centringAnchors.length > 0 && { centringAnchors }) });
    }
  }
  return placed;
}
