import { createHash } from 'node:crypto';
import { ASSETS_FOLDER } from '../types.ts';

/** The site's root is the nearest folder above the missing page that has the site's own script. */
const script = `(async () => {
  const steps = location.pathname.split('/');
  while (steps.pop() !== undefined && steps.length > 0 && location.protocol !== 'file:') {
    const root = location.origin + steps.join('/') + '/';
    if (!(await fetch(root + '${ASSETS_FOLDER}/theme.js', { method: 'HEAD' })).ok) continue;
    return document.querySelector('main a').setAttribute('href', root + 'index.html');
  }
})();`.replace(/\n\s*/g, '');

/** For the 404 page of a site that does not know its own address. `hash` is for its policy. */
export const HOME_FINDER = {
  script,
  hash: `sha256-${createHash('sha256').update(script).digest('base64')}`,
};
