export type Easing = (time: number) => number;

const reversed =
  (ease: Easing): Easing =>
  (time) =>
    1 - ease(1 - time);

const cubic: Easing = (time) => time ** 3;
const back: Easing = (time) => time * time * (2.7 * time - 1.7);

/** Four parabolic hops, each a quarter as high as the one before. */
function bounce(time: number): number {
  const at = time * 2.75;
  if (at < 1) return at * at;
  if (at < 2) return (at - 1.5) ** 2 + 3 / 4;
  return at < 2.5 ? (at - 2.25) ** 2 + 15 / 16 : (at - 2.625) ** 2 + 63 / 64;
}

/** Each maps 0 to 0 and 1 to 1. */
export const EASINGS = {
  linear: (time) => time,
  easeIn: cubic,
  easeOut: reversed(cubic),
  easeInOut: (time) => (time < 0.5 ? cubic(2 * time) / 2 : 1 - cubic(2 - 2 * time) / 2),
  backIn: back,
  backOut: reversed(back),
  elasticOut: (time) => 1 - (1 - time) * 2 ** (-7 * time) * Math.cos(6.5 * Math.PI * time),
  bounceOut: bounce,
} satisfies Record<string, Easing>;
