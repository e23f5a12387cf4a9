import type { Rect } from '../../base/values/geometry.js';

function pixelsOf(style: CSSStyleDeclaration, side: string): number {
  return ['border-$-width', 'padding-$'].reduce(
    (sum, name) => sum + (Number.parseFloat(style.getPropertyValue(name.replace('$', side))) || 0),
    0,
  );
}

/** One coordinate of a computed `object-position`: `50%`, `10px` or `calc(100% - 10px)`. */
function offsetOf(position: string, spare: number): number {
  const terms = [...position.replaceAll(' ', '').matchAll(/([+-]?[\d.]+)(%|px)/g)];
  return terms.reduce((sum, [, number, unit]) => sum + Number(number) * (unit === '%' ? spare / 100 : 1), 0);
}

/** Where a canvas's picture lies in the viewport: inside its border and padding, and as `object-fit` has sized it. */
export function pictureBox(canvas: HTMLCanvasElement): Rect {
  const outer = canvas.getBoundingClientRect();
  const style = getComputedStyle(canvas);
  const fit = style.objectFit || 'fill';
  if (fit === 'fill' && style.borderWidth === '0px' && style.padding === '0px') return outer;
  const [top, right, bottom, left] = ['top', 'right', 'bottom', 'left'].map((side) => pixelsOf(style, side)) as [
    number,
    number,
    number,
    number,
  ];
  // The rectangle is after CSS transforms, and the style before them.
  const [scaleX, scaleY] = [outer.width / canvas.offsetWidth || 1, outer.height / canvas.offsetHeight || 1];
  const room = { width: outer.width / scaleX - left - right, height: outer.height / scaleY - top - bottom };
  const ratios = [room.width / canvas.width, room.height / canvas.height];
  const zoom = {
    contain: Math.min(...ratios),
    cover: Math.max(...ratios),
    none: 1,
    'scale-down': Math.min(1, ...ratios),
  }[fit];
  const { width, height } = zoom === undefined ? room : { width: canvas.width * zoom, height: canvas.height * zoom };
  const [across = '', down = ''] = style.objectPosition.match(/calc\([^)]*\)|\S+/g) ?? [];
  return {
    x: outer.x + (left + offsetOf(across, room.width - width)) * scaleX,
    y: outer.y + (top + offsetOf(down, room.height - height)) * scaleY,
    width: width * scaleX,
    height: height * scaleY,
  };
}
