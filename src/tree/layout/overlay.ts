import type { Arrange } from './boxes.js';

export const arrangeOverlay: Arrange = (box, round) => {
  const { x, y, width, height } = box.passAt(round);
  for (const child of box.children) child.setBox(round, x, y, width, height);
};
