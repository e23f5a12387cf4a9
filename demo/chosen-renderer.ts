const RENDERERS = ['webgl', 'webgpu', 'canvas'] as const;

/** The one that `?renderer=` names, or WebGL. Where the browser lacks it, Pixi takes another. */
export function chosenRenderer(): (typeof RENDERERS)[number] {
  const name = new URLSearchParams(location.search).get('renderer') ?? 'webgl';
  const known = RENDERERS.find((renderer) => renderer === name);
  if (!known) console.warn(`?renderer= takes ${RENDERERS.join(', ')}, not "${name}".`);
  return known ?? 'webgl';
}
