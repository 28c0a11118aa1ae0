/** Adds a script of the preview's to a page, whatever its encoding and however it is built. */

const POLICY = /(<meta\s+http-equiv="Content-Security-Policy"\s+content=")([^"]*)/i;

/** The script must load, and ask the server. The 404 page's policy allows neither. */
function allowingSelf(policy: string): string {
  const sourcesOf = (name: string): string | undefined =>
    new RegExp(`(?:^|;)\\s*${name}\\s([^;]*)`).exec(policy)?.[1];
  // Of two directives with one name, the first counts.
  const wider = ['script-src', 'connect-src'].map((name) => {
    const sources = sourcesOf(name) ?? sourcesOf('default-src');
    if (sources === undefined || sources.includes("'self'")) return '';
    return `${name} 'self' ${sources.replace("'none'", '')};`;
  });
  return wider.join('') + policy;
}

function addTo(html: string, url: string): string {
  // After a frameset no script counts. In any other page, one does even at the very end.
  return html
    .replace(POLICY, (_, start: string, policy: string) => start + allowingSelf(policy))
    .replace(/<\/head\s*>|<frameset\b|$/i, (end) => `<script src="${url}" defer></script>${end}`);
}

export function withScript(page: Buffer, url: string): Buffer {
  const mark = page.length % 2 === 0 && page.toString('hex', 0, 2);
  if (mark === 'feff') return withScript(Buffer.from(page).swap16(), url);
  // Latin-1 keeps every byte of any encoding that writes tags as ASCII does.
  const encoding = mark === 'fffe' ? 'utf16le' : 'latin1';
  return Buffer.from(addTo(page.toString(encoding), url), encoding);
}
