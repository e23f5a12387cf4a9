import { type BLEND_MODES, Mesh, type MeshGeometry, Shader, Texture, type UniformGroup } from 'pixi.js';

export interface ShaderSource {
  readonly vertex: string;
  readonly fragment: string;
}

/** A mesh that is drawn by one of the view's shaders, and owns its instance of that shader. */
export class ShaderMesh extends Mesh<MeshGeometry, Shader> {
  private readonly resources: Shader['resources'];

  constructor(geometry: MeshGeometry, source: ShaderSource, shared: UniformGroup, blendMode: BLEND_MODES) {
    const shader = Shader.from({
      gl: source,
      resources: { shared, uSource: Texture.EMPTY.source, uBloom: Texture.EMPTY.source },
    });
    // Pixi's hit test would walk every triangle, at positions that only the shader knows.
    super({ geometry, shader, blendMode, eventMode: 'none' });
    this.resources = shader.resources;
    this.once('destroyed', () => shader.destroy());
  }

  sample(sampler: 'uSource' | 'uBloom', texture: Texture): void {
    this.resources[sampler] = texture.source;
  }
}
