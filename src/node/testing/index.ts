export type { Overflow } from './find-overflow.js';
export { type MountOptions, mount } from './mount.js';
export type { TestUi } from './TestUi.js';
export type { LayoutNode, PaintOp } from './views.js';
