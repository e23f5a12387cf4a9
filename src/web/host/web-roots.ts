import { messageOf } from '../../base/diagnostics/Diagnostics.js';
import { type FileRoot, NoAnswer } from '../../base/host/Host.js';

/** A base URL such as `/assets`, or a table from filenames to URLs, which needs no probing for missing files. */
export type AssetRoot = string | Readonly<Record<string, string>>;

const MISSING = [403, 404, 410];
const HTML_START = /^\uFEFF?\s*(<!--[\s\S]*?-->\s*)*<(!doctype\s+html|html|head|script)\b/i;

/** Text is checked with the server, since a cache may guess that it is fresh when the code that it belongs to has moved on. */
const TEXT_FILE = /\.(xml|properties|fnt|json)$/i;

async function fetchTwice(url: URL, revalidates: boolean): Promise<Response> {
  try {
    // Offline, the cache's copy will do. And an image that the page has shown may be cached without its CORS headers.
    return await fetch(url, { cache: revalidates ? 'no-cache' : 'default' }).catch(() =>
      fetch(url, { cache: revalidates ? 'force-cache' : 'reload' }),
    );
  } catch (cause) {
    throw new NoAnswer(`${url} gave no answer, or one without CORS headers (${messageOf(cause)}).`);
  }
}

async function fetchFile(url: URL, revalidates = false): Promise<Uint8Array | undefined> {
  const response = await fetchTwice(url, revalidates);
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

/** Relative URLs are of the page's address as it is now, which a router may change later. A query goes with every file. */
export function webRoot(root: AssetRoot): FileRoot {
  const { baseURI } = document;
  if (typeof root !== 'string')
    return async (path) => (Object.hasOwn(root, path) ? fetchFile(new URL(root[path] as string, baseURI)) : undefined);
  const [, folder = '', query = ''] = /^([^?#]*)(\?[^#]*)?/.exec(root) ?? [];
  const base = folder === '' || folder.endsWith('/') ? folder : `${folder}/`;
  return async (path) =>
    fetchFile(new URL(base + path.split('/').map(encodeURIComponent).join('/') + query, baseURI), TEXT_FILE.test(path));
}

export async function readLocalUrl(url: string): Promise<Uint8Array> {
  return new Uint8Array(await (await fetch(url)).arrayBuffer());
}
