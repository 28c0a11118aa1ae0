import type { Properties } from 'hast';
import { webAddress } from '../../../model/targets.ts';
import { isColor } from '../../styles/color.ts';
import { px } from '../../styles/css.ts';
import { classes, element, text } from '../element.ts';
import type { Handler } from '../state.ts';
import { image } from './picture.ts';

const UNITS = ['B', 'kB', 'MB', 'GB'];

export const media: Handler<'media'> = (state, node) => {
  const { assetUrl, styles } = state.context;
  const { kind, source, name, poster, width, height, hiddenControls = [] } = node;
  const src = 'asset' in source ? assetUrl(source.asset) : webAddress(source.url);
  if (!src) {
    return state.render(state, { type: 'placeholder', name: 'url' in source ? source.url : '' });
  }
  const properties: Properties = {
    src,
    controls: true,
    preload: 'asset' in source ? 'metadata' : 'none',
    loop: node.loop,
    ariaLabel: name,
    ...classes(
      ...hiddenControls.map((control) => `no-${control}`),
      styles.classOf([
        kind === 'video' && isColor(node.background) && `background:${node.background}`,
      ]),
    ),
  };
  if (kind === 'video') {
    if (poster) properties.poster = assetUrl(poster);
    if (width) properties.width = Math.round(width);
    if (height) properties.height = Math.round(height);
    if (hiddenControls.includes('fullscreen')) properties.controlsList = ['nofullscreen'];
    return element('video', { ...properties, playsInline: true });
  }
  const player = element('audio', properties);
  if (!poster && !isColor(node.background)) return player;
  // An audio element has no poster or ground of its own.
  const look = styles.classOf([
    isColor(node.background) && `background:${node.background}`,
    !!width && `--poster-width:${px(width)}`,
  ]);
  const cover = poster ? [element('img', { src: assetUrl(poster), alt: '' })] : [];
  return element('span', classes('player', look), [...cover, player]);
};

function fileSize(bytes: number, language: string): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), UNITS.length - 1);
  const amount = Math.round((10 * bytes) / 1000 ** power) / 10;
  // English follows, or an unknown language would take the locale of the machine.
  const locales = /^[a-z]{2,3}(-[a-z]{2})?$/i.test(language) ? [language, 'en'] : 'en';
  return `${amount.toLocaleString(locales)}\u00a0${UNITS[power]}`;
}

export const download: Handler<'download'> = (state, node) => {
  const { assetUrl, strings, language } = state.context;
  const details = `${strings.download}, ${fileSize(node.byteLength, language)}`;
  return element('a', { href: assetUrl(node.asset), download: node.name, ...classes('download') }, [
    ...(node.preview ? [image(state, { ...node.preview, alt: '' })] : []),
    element('bdi', {}, [text(node.name)]),
    text(' '),
    element('small', {}, [text(details)]),
  ]);
};
