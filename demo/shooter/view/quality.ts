export interface Quality {
  readonly name: 'lowest' | 'low' | 'medium' | 'high';
  /** Glow texels along the side of a square of the screen's area. Lines stay at full resolution. */
  readonly glowResolution: number;
  /** How many times the bloom halves the glow. Each level reaches twice as far. */
  readonly bloomLevels: number;
  readonly particles: number;
  /** In arena units. */
  readonly gridSpacing: number;
}

export const QUALITY_STEPS = [
  { name: 'lowest', glowResolution: 135, bloomLevels: 1, particles: 500, gridSpacing: 52 },
  { name: 'low', glowResolution: 240, bloomLevels: 3, particles: 1200, gridSpacing: 36 },
  { name: 'medium', glowResolution: 360, bloomLevels: 4, particles: 2500, gridSpacing: 30 },
  { name: 'high', glowResolution: 540, bloomLevels: 5, particles: 5000, gridSpacing: 22.5 },
] as const satisfies readonly Quality[];
