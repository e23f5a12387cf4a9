const channels = (color) => color.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16) / 255);
export const covers = ({ x, y, width, height }, [px, py]) => px >= x && py >= y && px < x + width && py < y + height;

function over(under, color) {
  const [red, green, blue, alpha] = channels(color);
  return [red, green, blue].map((value, index) => value * alpha + under[index] * (1 - alpha));
}

function luminance(rgb) {
  const [red, green, blue] = rgb.map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG contrast of each colour of each line of text with the fills and glows that lie under the line's start. */
export function contrasts(ops, backdrop = [0, 0, 0]) {
  return ops.flatMap((op, index) => {
    const point = [op.x + 2, op.y + 8];
    if (op.kind !== 'text' || (op.clip && !covers(op.clip, point))) return [];
    const ground = ops
      .slice(0, index)
      .filter((under) => under.kind === 'rect' && !under.border && !under.hollow)
      .filter((under) => covers(under, point) && covers(under.clip ?? under, point))
      .reduce((under, { color }) => over(under, color), backdrop);
    return [op, ...(op.colors ?? [])].map(({ color }) => {
      const [dark, light] = [luminance(ground), luminance(over(ground, color))].sort((a, b) => a - b);
      return { text: op.text, point, color, ground, ratio: (light + 0.05) / (dark + 0.05) };
    });
  });
}
