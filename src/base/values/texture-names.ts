/** What the core knows of a Pixi texture. */
export interface TextureLike {
  readonly isTexture: boolean;
  readonly width: number;
  readonly height: number;
}

const PREFIX = 'texture:';
const names = new WeakMap<TextureLike, string>();
const textures = new Map<string, WeakRef<TextureLike>>();
const collected = new FinalizationRegistry((name: string) => textures.delete(name));
let count = 0;

export function isTexture(value: unknown): value is TextureLike {
  return (value as TextureLike | undefined)?.isTexture === true;
}

/** Attributes are text, so a texture goes into one under a name of its own. */
export function nameOfTexture(texture: TextureLike): string {
  let name = names.get(texture);
  if (name) return name;
  name = PREFIX + ++count;
  names.set(texture, name);
  textures.set(name, new WeakRef(texture));
  collected.register(texture, name);
  return name;
}

export function textureNamed(name: string): TextureLike | undefined {
  return textures.get(name)?.deref();
}
