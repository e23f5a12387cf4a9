/** A mouse button. Touch and pen are `primary`. */
export type PointerButton = 'primary' | 'secondary' | 'tertiary';

export type Gesture = 'Click' | 'Release' | 'ClickRepeat' | 'ClickMouseMove' | 'MultiClick';
export type ButtonHandlerName = `on${'' | Capitalize<PointerButton>}${Gesture}`;

/** The name of a handler in `<interact>`. */
export type HandlerName = ButtonHandlerName | 'onMouseOver' | 'onMouseWheel' | 'onCancel' | 'onLink' | 'onDrop';

const PREFIXES = { primary: 'onPrimary', secondary: 'onSecondary', tertiary: 'onTertiary' } as const;

/** The names that a gesture goes by for a button, the more specific first. */
export function handlerNames(button: PointerButton, gesture: Gesture): HandlerName[] {
  const specific = `${PREFIXES[button]}${gesture}` as const;
  return button === 'primary' ? [specific, `on${gesture}`] : [specific];
}
