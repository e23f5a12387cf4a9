import type { FileRoot } from '../../base/host/Host.js';

/** A base URL such as `/assets`, or a table from filenames to URLs, which needs no probing for missing files. */
export type AssetRoot = string | Readonly<Record<string, string>>;

const MISSING = [403, 404, 410];
const HTML_START = /^\uFEFF?\s*(<!--[\s\S]*?-->\s*)*<(!doctype\s+html|html|head|script)\b/i;

async function fetchFile(url: string): Promise<Uint8Array | undefined> {
  const response = await fetch(url);
  if (MISSING.includes(response.status)) return undefined;
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url}.`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  // Dev servers and single-page hosts answer a missing file with their HTML page.
  const head = new TextDecoder().decode(bytes.subarray(0, 512));
  const isPage =
    HTML_START.test(head) ||
    (response.headers.get('content-type')?.startsWith('text/html') &&
      !/<(\?xml|nifty)/.test(head) &&
      head.includes('<'));
  return isPage ? undefined : bytes;
}

export function webRoot(root: AssetRoot): FileRoot {
  if (typeof root !== 'string')
    return async (path) => (Object.hasOwn(root, path) ? fetchFile(root[path] as string) : undefined);
  const base = root === '' || root.endsWith('/') ? root : `${root}/`;
  return (path) => fetchFile(base + path.split('/').map(encodeURIComponent).join('/'));
}
