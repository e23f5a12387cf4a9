import {
  type Bounds,
  Buffer,
  BufferUsage,
  color32BitToUniform,
  Geometry,
  Matrix,
  RenderContainer,
  type Renderer,
  Shader,
  State,
  Texture,
  UniformGroup,
  type WebGLRenderer,
} from 'pixi.js';
import type { Textures } from '../textures/Textures.js';
import { type Batch, QUAD_WORDS, type QuadBuffer, VERTEX_WORDS } from './QuadBuffer.js';
import { quadProgram, slotsFor, TEXTURE_SLOTS } from './shader.js';

const QUAD_INDEXES = [0, 1, 2, 0, 2, 3];
const TEXTURE_NAMES = Array.from({ length: TEXTURE_SLOTS }, (_, slot) => `uTexture${slot}`);
/** With more changed ranges than this, one upload of all that they span is cheaper. */
const MOST_UPLOADS = 64;
/** Where Pixi's own pipes put the projection. */
const GLOBAL_UNIFORMS = 100;

function indexesFor(quads: number): Uint32Array {
  const indexes = new Uint32Array(quads * QUAD_INDEXES.length);
  for (let at = 0; at < indexes.length; at++) indexes[at] = 4 * Math.floor(at / 6) + (QUAD_INDEXES[at % 6] as number);
  return indexes;
}

function createShader(slots: number, quadUniforms: UniformGroup): Shader {
  const textures = Object.fromEntries(TEXTURE_NAMES.slice(0, slots).map((name) => [name, Texture.EMPTY.source]));
  return new Shader({ glProgram: quadProgram(slots), resources: { quadUniforms, ...textures } });
}

function bind({ resources }: Shader, slots: number, textures: Batch['textures']): void {
  for (let slot = 0; slot < slots; slot++) {
    const name = TEXTURE_NAMES[slot] as string;
    const wanted = textures[slot];
    const texture = wanted && !wanted.destroyed ? wanted : Texture.EMPTY.source;
    if (resources[name] !== texture) resources[name] = texture;
  }
}

/** Draws a quad buffer: uploads what changed, then one draw call for each batch. */
export class QuadView extends RenderContainer {
  wasRendered = false;
  private readonly vertices: Buffer;
  private readonly indexes = new Buffer({ data: new Uint32Array(0), usage: BufferUsage.INDEX | BufferUsage.COPY_DST });
  private readonly uniforms = new UniformGroup({
    uTransform: { value: new Matrix(), type: 'mat3x3<f32>' },
    uTint: { value: new Float32Array(4), type: 'vec4<f32>' },
  });
  private readonly shaders = new Map<number, Shader>();
  private readonly call: { geometry: Geometry; shader: Shader; state: State; start: number; size: number };

  constructor(
    private readonly quads: QuadBuffer,
    private readonly textures: Textures,
    size: () => { readonly width: number; readonly height: number },
  ) {
    super({ addBounds: (bounds) => (bounds as Bounds).addFrame(0, 0, size().width, size().height) });
    const buffer = new Buffer({ data: new Float32Array(0), usage: BufferUsage.VERTEX | BufferUsage.COPY_DST });
    const stride = 4 * VERTEX_WORDS;
    const geometry = new Geometry({
      attributes: {
        aPosition: { buffer, format: 'float32x2', stride, offset: 0 },
        aTexel: { buffer, format: 'float32x2', stride, offset: 8 },
        aExtent: { buffer, format: 'float32x4', stride, offset: 16 },
        aColor: { buffer, format: 'unorm8x4', stride, offset: 32 },
        aMode: { buffer, format: 'unorm8x4', stride, offset: 36 },
      },
      indexBuffer: this.indexes,
    });
    this.vertices = buffer;
    this.call = { geometry, shader: this.shaderFor(0), state: State.for2d(), start: 0, size: 0 };
  }

  override render(renderer: Renderer): void {
    const { call, quads, uniforms } = this;
    if (quads.count === 0) return;
    this.wasRendered = true;
    this.textures.upload();
    this.upload(renderer as WebGLRenderer);
    uniforms.uniforms.uTransform = this.groupTransform;
    color32BitToUniform(this.groupColorAlpha, uniforms.uniforms.uTint, 0);
    uniforms.update();
    for (let index = 0; index < quads.batches.length; index++) {
      const batch = quads.batches[index] as Batch;
      call.start = batch.start * QUAD_INDEXES.length;
      call.size = (quads.batches[index + 1]?.start ?? quads.count) * QUAD_INDEXES.length - call.start;
      if (call.size === 0) continue;
      call.shader = this.shaderFor(batch.textures.length);
      call.shader.groups[GLOBAL_UNIFORMS] = renderer.globalUniforms.bindGroup;
      bind(call.shader, slotsFor(batch.textures.length), batch.textures);
      call.state.blendMode = batch.multiplies ? 'multiply' : this.groupBlendMode;
      (renderer as WebGLRenderer).encoder.draw(call);
    }
  }

  /** A Pixi shader breaks for good when a texture that it holds is destroyed. */
  releaseTextures(): void {
    for (const [slots, shader] of this.shaders) bind(shader, slots, []);
  }

  override destroy(options?: Parameters<RenderContainer['destroy']>[0]): void {
    for (const shader of this.shaders.values()) shader.destroy();
    this.call.geometry.destroy(true);
    super.destroy(options);
  }

  private shaderFor(textures: number): Shader {
    const slots = slotsFor(textures);
    const shader = this.shaders.get(slots) ?? createShader(slots, this.uniforms);
    this.shaders.set(slots, shader);
    return shader;
  }

  private upload(renderer: WebGLRenderer): void {
    const { floats, changed } = this.quads;
    if (changed.length === 0) return;
    if (this.vertices.data !== floats) {
      this.vertices.data = floats;
      this.indexes.data = indexesFor(floats.length / QUAD_WORDS);
    } else {
      // Straight to WebGL, since Pixi would bind the buffer again for each range.
      const { gl, buffer } = renderer;
      buffer.updateBuffer(this.vertices);
      buffer.bind(this.vertices);
      const ranges =
        changed.length > 2 * MOST_UPLOADS
          ? [changed.reduce((a, b) => Math.min(a, b)), changed.reduce((a, b) => Math.max(a, b))]
          : changed;
      for (let at = 0; at < ranges.length; at += 2) {
        const start = (ranges[at] as number) * QUAD_WORDS;
        gl.bufferSubData(gl.ARRAY_BUFFER, 4 * start, floats, start, (ranges[at + 1] as number) * QUAD_WORDS - start);
      }
    }
    changed.length = 0;
  }
}
