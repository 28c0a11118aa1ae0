import { classes, element, text } from '../element.ts';
import type { Handler } from '../state.ts';

export const drawing: Handler<'drawing'> = (state, node) => {
  const { assetUrl, strings } = state.context;
  const href = assetUrl(node.asset);
  const extension = node.asset.slice(node.asset.lastIndexOf('.') + 1);
  const img = element('img', {
    src: href,
    alt: node.name || strings.picture,
    width: Math.max(Math.round(node.width), 1),
    height: Math.max(Math.round(node.height), 1),
    ...classes(extension === 'svg' && 'vector'),
  });
  const figure = element('figure', classes('drawing'), [
    element('div', classes('drawing-view'), [
      element('a', { href, dataEnlarge: '', title: strings.enlarge }, [img]),
    ]),
    element('figcaption', {}, [
      element('a', { href, download: `${node.name}.${extension}` }, [
        text(`${strings.download} (${extension.toUpperCase()})`),
      ]),
    ]),
  ]);
  if (node.lines.length === 0) return figure;
  const lines = node.lines.map((line) => element('li', {}, [text(line)]));
  return [
    figure,
    element('section', classes('drawing-text'), [
      element('h2', {}, [text(strings.textInDrawing)]),
      element('ul', {}, lines),
    ]),
  ];
};
