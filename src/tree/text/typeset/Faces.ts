import type { Asset } from '../../../assets/Asset.js';
import type { Assets } from '../../../assets/Assets.js';
import { FONT_STAND_INS } from '../../../assets/built-in-files.js';
import { type Derivation, DrawnFont } from '../../../assets/fonts/DrawnFont.js';
import type { Font } from '../../../assets/fonts/Font.js';
import { fontEntries, fontOptions } from '../../../assets/fonts/font-name.js';
import { VectorFont } from '../../../assets/fonts/VectorFont.js';
import { clamp } from '../../../base/values/geometry.js';
import type { Extent } from '../../layout/Layout.js';
import type { SpanStyle } from './StyledText.js';

const BUILT_IN_BOLD = new Map([['Inter.woff2', 'Inter-SemiBold.woff2']]);
/** A transition of an outline makes a font for each step. */
const MOST_DERIVED = 200;
/** A larger outline or blur would be cut off in the atlas. */
const MOST_SPREAD = 64;
/** Of either, in a pixel. */
const STEPS = 4;
const derived = new WeakMap<Font, Map<string | number, Font>>();

/** The same object each time, since glyphs and measures are kept by font. */
function remembered(font: Font, key: string | number, create: () => Font): Font {
  const earlier = derived.get(font)?.get(key);
  if (earlier) return earlier;
  const known = derived.get(font) ?? new Map<string | number, Font>();
  if (known.size >= MOST_DERIVED) known.clear();
  const found = create();
  derived.set(font, known.set(key, found));
  return found;
}

function drawnFrom(font: Font, derivation: Derivation, name = font.name): Font {
  const [base, earlier] = font.kind === 'drawn' ? [font.base, font.derivation] : [font, {}];
  return new DrawnFont(name, base, { ...earlier, ...derivation });
}

function derive(font: Font, derivation: Derivation, name?: string): Font {
  return remembered(font, JSON.stringify(derivation), () => drawnFrom(font, derivation, name));
}

/** The font that draws an outline or a shadow. It is asked for at each paint, so its key is a number. */
export function layerOf(font: Font, kind: 'outline' | 'shadow', width: number, blur = 0): Font {
  const widthSteps = Math.round(STEPS * clamp(width, 0, MOST_SPREAD));
  const blurSteps = Math.round(STEPS * clamp(blur, 0, MOST_SPREAD));
  const key = 2 * (widthSteps * (STEPS * MOST_SPREAD + 1) + blurSteps) + Number(kind === 'shadow');
  return remembered(font, key, () =>
    drawnFrom(font, { layer: { kind, width: widthSteps / STEPS, blur: blurSteps / STEPS } }),
  );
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
    const isAsGiven = style.font === undefined && style.size === undefined && !style.b && !style.i;
    if (isAsGiven && letterSpacing === 0 && scale === 1) return own;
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
    // One of Nifty's own fonts is the built-in face under another name.
    const name = (font.kind === 'vector' && FONT_STAND_INS.get(font.name)) || font.name;
    const [first = '', ...fallbacks] = b || i ? fontEntries(name) : [];
    const options = first ? fontOptions(name) : {};
    const choices = [
      [b && i && options.bolditalic, false, false],
      [b && (options.bold ?? BUILT_IN_BOLD.get(first)), false, i === true],
      [i && options.italic, b === true, false],
    ] as const;
    for (const [file, bold, italic] of choices) {
      const sizes = name.match(/(size|lineHeight)\s*=[^&,;]*/gi)?.join('&');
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
