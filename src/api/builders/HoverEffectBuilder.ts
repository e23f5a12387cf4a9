import type { EffectDefinition } from '../../markup/definitions.js';
import type { EffectEvent } from '../../markup/schema/effect-attributes.js';
import { asAttributes, EffectBuilder } from './EffectBuilder.js';
import type { SizeValue } from './TagBuilder.js';

/** An effect with a `<hover>` area, across which it falls off. */
export class HoverEffectBuilder extends EffectBuilder {
  private hover: Record<string, SizeValue> | undefined;

  hoverFalloffType(hoverFalloffType: 'none' | 'linear'): this {
    return this.setHover({ hoverFalloffType });
  }

  hoverFalloffConstraint(hoverFalloffConstraint: 'none' | 'horizontal' | 'vertical' | 'both'): this {
    return this.setHover({ hoverFalloffConstraint });
  }

  hoverWidth(hoverWidth: SizeValue): this {
    return this.setHover({ hoverWidth });
  }

  hoverHeight(hoverHeight: SizeValue): this {
    return this.setHover({ hoverHeight });
  }

  /** @internal */
  override toEffect(event: EffectEvent): EffectDefinition {
    return { ...super.toEffect(event), hover: this.hover && { attributes: asAttributes(this.hover) } };
  }

  private setHover(attributes: Record<string, SizeValue>): this {
    this.hover = { ...this.hover, ...attributes };
    return this;
  }
}
