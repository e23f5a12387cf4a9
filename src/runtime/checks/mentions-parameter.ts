import type { Decorated, ElementDefinition, Tagged } from '../../markup/definitions.js';
import { type Library, takesParameter } from '../../tree/resolve/Library.js';

/** Whether a tag, or one inside it, takes `$name`. */
export function mentionsParameter(tag: Decorated & { children?: readonly ElementDefinition[] }, name: string): boolean {
  const mentions = ({ attributes }: Tagged): boolean =>
    Object.values(attributes).some((text) => takesParameter(text, name));
  return (
    mentions(tag) ||
    tag.effects.some(mentions) ||
    Object.values(tag.interact ?? {}).some(
      (handler) => typeof handler?.call === 'string' && takesParameter(handler.call, name),
    ) ||
    (tag.children?.some((child) => mentionsParameter(child, name)) ?? false)
  );
}

/** Whether a control's body, or a style, takes `$name`. */
export function isParameterIn({ controls, styles }: Library, name: string): boolean {
  return [...controls.values(), ...styles.values()].some((tag) => mentionsParameter(tag, name));
}
