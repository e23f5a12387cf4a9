const STYLES = '../../styles/';

/** SVG as it is written, and XML packed, by the plugin in vite/pack-built-ins.ts. */
const texts = import.meta.glob<string>(['../../styles/**/*.{xml,svg}', '!**/nifty-neon-styles.xml'], {
  query: '?raw&built-in',
  import: 'default',
  eager: true,
});

/** A second theme is fetched by the games that include it. */
const themes = import.meta.glob<string>('../../styles/nifty-neon-styles.xml', {
  query: '?raw&built-in',
  import: 'default',
});

/** The default face is a chunk of its own, fetched when text first needs it. */
const FACES = new Map<string, () => Promise<{ default: string }>>([
  ['Inter.woff2', () => import('@fontsource/inter/files/inter-latin-400-normal.woff2?inline')],
  ['Inter-SemiBold.woff2', () => import('@fontsource/inter/files/inter-latin-600-normal.woff2?inline')],
]);

/** Where Nifty's theme has its images. Ours of them are one chunk, fetched when a game names any. */
const NIFTY_IMAGE =
  /^(blackborder|console_cursor\w*|(?:button|checkbox|imageselect|messagebox|panel|radiobutton|scrollbar|slider|tabs|textfield|treebox|window)\/[\w-]+)\.png$/;

export const DEFAULT_FONT = 'Inter.woff2#size=14';

/** The fonts that Nifty and jMonkeyEngine bundle become the default face, with the same height of line. */
export const FONT_STAND_INS: ReadonlyMap<string, string> = new Map([
  ['aurulent-sans-16.fnt', 'Inter.woff2#size=13&lineHeight=16'],
  ['aurulent-sans-17.fnt', 'Inter.woff2#size=14&lineHeight=17'],
  ['console.fnt', 'Inter.woff2#size=10&lineHeight=11'],
  ['Interface/Fonts/Default.fnt', 'Inter.woff2#size=16&lineHeight=20'],
  ['Interface/Fonts/Console.fnt', 'Inter.woff2#size=10&lineHeight=11'],
]);

export function isBuiltInFile(path: string): boolean {
  return STYLES + path in texts || STYLES + path in themes;
}

/** A file that is at hand without waiting: the default theme, the controls and the icons. */
export function builtInText(path: string): string | undefined {
  return texts[STYLES + path];
}

export function builtInNames(): string[] {
  return [
    ...Object.keys({ ...texts, ...themes }).map((path) => path.slice(STYLES.length)),
    ...FACES.keys(),
    ...FONT_STAND_INS.keys(),
  ];
}

export async function readBuiltIn(path: string): Promise<Uint8Array | undefined> {
  const image = NIFTY_IMAGE.exec(path)?.[1];
  const text = image
    ? (await import('./nifty-images.js')).niftyImage(image)
    : (builtInText(path) ?? (await themes[STYLES + path]?.()));
  if (text !== undefined) return new TextEncoder().encode(text);
  const dataUrl = (await FACES.get(path)?.())?.default;
  if (dataUrl === undefined) return undefined;
  const binary = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** The theme's arrows point the other way in a mirrored layout. */
export function mirroredIcon(file: string): string {
  return file.replace(/(?<=^nifty-icons\/arrow-)(left|right)/, (side) => (side === 'left' ? 'right' : 'left'));
}
