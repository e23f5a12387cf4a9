import type { Asset } from '../../../assets/Asset.js';
import type { Assets } from '../../../assets/Assets.js';
import { type Derivation, DrawnFont } from '../../../assets/fonts/DrawnFont.js';
import type { Font } from '../../../assets/fonts/Font.js';
import { fontEntries, fontOptions } from '../../../assets/fonts/font-name.js';
import { VectorFont } from '../../../assets/fonts/VectorFont.js';
import type { Extent } from '../../layout/Layout.js';
import type { SpanStyle } from './StyledText.js';

const BUILT_IN_BOLD = new Map([['Inter.woff2', 'Inter-SemiBold.woff2']]);
/** A transition of an outline makes a font for each step. */
const MOST_DERIVED = 200;
const derived = new WeakMap<Font, Map<string, Font>>();

/** The same object each time, since glyphs and measures are kept by font. */
function remembered(font: Font, key: string, create: () => Font): Font {
  const known = derived.get(font) ?? new Map<string, Font>();
  if (known.size >= MOST_DERIVED && !known.has(key)) known.clear();
  const found = known.get(key) ?? create();
  derived.set(font, known.set(key, found));
  return found;
}

export function derive(font: Font, derivation: Derivation, name = font.name): Font {
  const [base, earlier] = font.kind === 'drawn' ? [font.base, font.derivation] : [font, {}];
  return remembered(font, JSON.stringify(derivation), () => new DrawnFont(name, base, { ...earlier, ...derivation }));
}

function resized(font: Font, size: number): Font {
  if (size === font.size) return font;
  const name = `${font.name.split('#')[0]}#size=${size}`;
  const lineHeight = /lineHeight/i.test(font.name) ? Math.round((font.lineHeight * size) / font.size) : undefined;
  if (font.kind !== 'vector') return derive(font, { size, lineHeight }, name);
  return remembered(font, name, () => new VectorFont(name, font.typeface, size, lineHeight));
}

/** Finds the fonts and the images for the spans of one text. */
export class Faces {
  /** `follow` is handed each file that the text needs. */
  constructor(
    private readonly assets: Assets,
    private readonly follow: (asset: Asset<unknown>) => void,
  ) {}

  /** `scale` is that of a text that shrinks. */
  fontFor(own: Font, style: SpanStyle, letterSpacing: number, scale: number): Font {
    const named = style.font === undefined ? own : (this.loaded(style.font) ?? own);
    const keepsSize = named.kind === 'bitmap' || /size=/i.test(style.font ?? '');
    const size = Math.round(10 * (style.size ?? (keepsSize ? named : own).size) * scale) / 10;
    const { face, bold, italic } = this.faceOf(named, style);
    const font = resized(face, Math.max(1, size));
    return bold || italic || letterSpacing
      ? derive(font, { bold, italic, letterSpacing: letterSpacing * scale })
      : font;
  }

  sizeOf({ file, width, height }: NonNullable<SpanStyle['image']>, scale: number): Extent {
    const asset = this.assets.image(file);
    this.follow(asset);
    const own = asset.value ?? { width: 0, height: 0 };
    const ratio = own.width / own.height || 1;
    return {
      width: Math.round((width ?? (height === undefined ? own.width : height * ratio)) * scale),
      height: Math.round((height ?? (width === undefined ? own.height : width / ratio)) * scale),
    };
  }

  /** The nearest face that the font's name knows of, and what is left to be made up. */
  private faceOf(
    font: Font,
    { b = undefined, i = undefined }: SpanStyle,
  ): { face: Font; bold: boolean; italic: boolean } {
    const [first = '', ...fallbacks] = b || i ? fontEntries(font.name) : [];
    const options = first ? fontOptions(font.name) : {};
    const choices = [
      [b && i && options.bolditalic, false, false],
      [b && (options.bold ?? BUILT_IN_BOLD.get(first)), false, i === true],
      [i && options.italic, b === true, false],
    ] as const;
    for (const [file, bold, italic] of choices) {
      const sizes = font.name.match(/(size|lineHeight)\s*=[^&,;]*/gi)?.join('&');
      const face = file && this.loaded([file, ...fallbacks].join(', ') + (sizes ? `#${sizes}` : ''));
      if (face) return { face, bold, italic };
    }
    return { face: font, bold: b === true, italic: i === true };
  }

  private loaded(name: string): Font | undefined {
    const asset = this.assets.font(name);
    this.follow(asset);
    return asset.problem ? undefined : asset.value;
  }
}
