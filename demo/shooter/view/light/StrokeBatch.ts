import { Buffer, BufferUsage, MeshGeometry } from 'pixi.js';
import { type Ink, Pen } from './Pen.js';

const FLOATS_PER_VERTEX = 11;
const BYTES_PER_FLOAT = Float32Array.BYTES_PER_ELEMENT;
const FAINTEST_VISIBLE = 0.008;
const QUAD_INDICES = [0, 1, 2, 2, 1, 3];

/**
 * Collects a frame's lines into one geometry, a quad each. The quads are not instanced, because
 * software WebGL runs every instance as a draw call of its own.
 */
export class StrokeBatch extends Pen {
  readonly geometry: MeshGeometry;
  private readonly vertices: Float32Array;
  private readonly buffer: Buffer;
  private count = 0;

  /** Lines beyond `capacity` are dropped. */
  constructor(private readonly capacity: number) {
    super();
    this.vertices = new Float32Array(capacity * 4 * FLOATS_PER_VERTEX);
    this.buffer = new Buffer({ data: this.vertices, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST });
    const indices = new Uint32Array(capacity * QUAD_INDICES.length);
    for (let quad = 0; quad < capacity; quad++) {
      indices.set(
        QUAD_INDICES.map((corner) => quad * 4 + corner),
        quad * QUAD_INDICES.length,
      );
    }
    this.geometry = new MeshGeometry({ indices });
    const layout = { buffer: this.buffer, stride: FLOATS_PER_VERTEX * BYTES_PER_FLOAT };
    this.geometry.addAttribute('aEnds', { ...layout, format: 'float32x4', offset: 0 });
    this.geometry.addAttribute('aColor', { ...layout, format: 'float32x3', offset: 4 * BYTES_PER_FLOAT });
    this.geometry.addAttribute('aInk', { ...layout, format: 'float32x4', offset: 7 * BYTES_PER_FLOAT });
  }

  /** Replaces the batch's lines with those that `draw` makes. */
  redraw(draw: (pen: Pen) => void): void {
    this.count = 0;
    draw(this);
    // Pixi takes a count of zero to mean the whole buffer.
    if (this.count === 0) this.line(0, 0, 0, 0, { color: [0, 0, 0], width: 0, halo: 0, glow: 0 });
    this.geometry.indexCount = this.count * QUAD_INDICES.length;
    this.buffer.update(this.count * 4 * FLOATS_PER_VERTEX * BYTES_PER_FLOAT);
  }

  line(x1: number, y1: number, x2: number, y2: number, ink: Ink, brightness = 1): void {
    if (this.count === this.capacity || brightness < FAINTEST_VISIBLE) return;
    const { vertices } = this;
    let at = this.count++ * 4 * FLOATS_PER_VERTEX;
    for (let corner = 0; corner < 4; corner++) {
      vertices[at++] = x1;
      vertices[at++] = y1;
      vertices[at++] = x2;
      vertices[at++] = y2;
      vertices[at++] = ink.color[0] * brightness;
      vertices[at++] = ink.color[1] * brightness;
      vertices[at++] = ink.color[2] * brightness;
      vertices[at++] = ink.width;
      vertices[at++] = ink.halo;
      vertices[at++] = ink.glow;
      vertices[at++] = ink.shade ?? 0;
    }
  }
}
