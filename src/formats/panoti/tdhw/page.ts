/** Turns the lines and fields of a page into rows. */

import type { Block, Field, Inline, Root, Row, Size } from '../../../model/nodes.ts';
import type { Target } from '../../../model/targets.ts';
import { tidy } from '../../../model/text.ts';
import { toParagraphs, type Alignment } from '../paragraphs.ts';
import { opaqueColor, scale } from '../text-style.ts';
import { fieldBox, scalePoint, scaleSides, scaleSize } from './boxes.ts';
import { inEdition, type Edition } from './edition.ts';
import { fit, toFieldImage, toImage, toPlayer } from './field-media.ts';
import { pathTarget } from './link-path.ts';
import {
  FieldFlag,
  ImageFlag,
  PlayerFlag,
  TextFlag,
  type FieldRecord,
  type LineRecord,
} from './records.ts';

const TEXT_ALIGNMENTS: readonly Alignment[] = ['left', 'left', 'right', 'center', 'justify'];
/** The start, which is 1, is what the model assumes. */
const FIELD_ALIGNMENTS = [undefined, undefined, 'center', 'end'] as const;

type Content = Pick<Field, 'width' | 'roomWidth' | 'minHeight' | 'stretch' | 'children'>;

/** Where a field lies. `topic` names its page in diagnostics. */
interface Place {
  topic: string;
  lineHeight: number;
}

const paragraphOf = (node: Inline): Block => ({ type: 'paragraph', children: [node] });

/** Section 21.5: sizeable content takes the field's width and the line's height, not its own. */
function toContent(field: FieldRecord, { topic, lineHeight }: Place, edition: Edition): Content {
  const { content, offset } = field;
  const { factor } = edition.project;
  const fieldWidth = inEdition(field.settings, edition).width;
  const room = (own: Size, sizeable: number): Size =>
    scaleSize(
      sizeable ? { width: fieldWidth || own.width, height: lineHeight || own.height } : own,
      factor,
    );
  const widthOf = (own: Size, sizeable: number): Omit<Content, 'children'> => ({
    width: room(own, sizeable).width,
    ...(sizeable && fieldWidth === 0 && { stretch: true }),
    ...(!sizeable && fieldWidth > own.width && { roomWidth: scale(fieldWidth, factor) }),
  });

  switch (content.type) {
    case 'empty':
      return { ...widthOf(content, 0), minHeight: scale(content.height, factor), children: [] };
    case 'text': {
      const text = inEdition(content.texts, edition);
      const alignment = TEXT_ALIGNMENTS[text.flags & TextFlag.alignment] ?? 'left';
      const convert = (): Block[] => toParagraphs(text.text, alignment, edition.styles);
      return {
        ...widthOf(text, text.flags & TextFlag.sizeable),
        minHeight: scale(text.height, factor),
        children: edition.report.attempt('text field', convert, { offset, topic }) ?? [],
      };
    }
    case 'image': {
      const image = inEdition(content.images, edition);
      const sizeable = image.flags & ImageFlag.sizeable;
      const alt = field.tips && tidy(inEdition(field.tips, edition));
      const nodes = toImage(image, fit(image, room(image, sizeable)), edition);
      const children = nodes.map((node) =>
        paragraphOf(node.type === 'picture' && alt ? { ...node, alt } : node),
      );
      return { ...widthOf(image, sizeable), children };
    }
    case 'player': {
      const player = inEdition(content.players, edition);
      const sizeable = player.flags & PlayerFlag.sizeable;
      const poster = content.posters && inEdition(content.posters, edition);
      const node = toPlayer(player, poster, fit(player, room(player, sizeable)), edition);
      return { ...widthOf(player, sizeable), children: [paragraphOf(node)] };
    }
  }
}

function toTarget(field: FieldRecord, topic: string, edition: Edition): Target | undefined {
  const { jump, links, offset } = field;
  const { report, tree } = edition;
  const path = links && inEdition(links, edition);
  const address = jump && tree.locations.get(jump);
  if (address) {
    if (path) {
      const message = `a field both jumps and opens "${path}"; only the jump is kept`;
      report.warn('unsupported-feature', message, { offset, topic });
    }
    return { kind: 'topic', address };
  }
  if (jump) {
    report.warn('broken-link', `no field has the ID "${jump.id}"`, { offset, topic });
  }
  return path === undefined ? undefined : pathTarget(path);
}

function toField(field: FieldRecord, place: Place, edition: Edition): Field {
  const { factor } = edition.project;
  const setting = inEdition(field.settings, edition);
  const alignX = FIELD_ALIGNMENTS[setting.flags & FieldFlag.alignX];
  const alignY = FIELD_ALIGNMENTS[(setting.flags & FieldFlag.alignY) >> 4];
  const { decoration, download } = toFieldImage(setting, edition);
  const tooltip = field.tips && inEdition(field.tips, edition).replace(/\r\n?/g, '\n').trim();
  const target = toTarget(field, place.topic, edition);
  const linked = target?.kind === 'place' && edition.downloadOf(target.file ?? '');
  const content = toContent(field, place, edition);
  if (download) content.children.push(paragraphOf(download));
  return {
    type: 'field',
    ...edition.tree.anchors.get(field),
    ...(alignX && { alignX }),
    ...(alignY && { alignY }),
    box: fieldBox(setting, factor),
    ...(decoration && { decoration }),
    ...(field.hover && { hoverShift: scalePoint(field.hover, factor) }),
    ...(tooltip && { tooltip }),
    ...(linked ? { download: linked } : target && { target }),
    ...content,
  };
}

function toRow(line: LineRecord, topic: string, edition: Edition): Row {
  const lineHeight = inEdition(line.heights, edition);
  const children = line.fields.map((field) => toField(field, { topic, lineHeight }, edition));
  return { type: 'row', minHeight: scale(lineHeight, edition.project.factor), children };
}

export function toPage(lines: LineRecord[], topic: string, edition: Edition): Root {
  const { backColor, pageDistance, factor } = edition.project;
  return {
    type: 'root',
    layout: 'designed',
    box: {
      padding: scaleSides(pageDistance, factor),
      ...(backColor >>> 24 && { background: opaqueColor(backColor) }),
    },
    children: lines.map((line) => toRow(line, topic, edition)),
  };
}
