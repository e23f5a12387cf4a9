import { Engine, type EngineSetup } from '../runtime/Engine.js';
import type { NodeEvent } from '../runtime/elements/EventBus.js';
import type { ScreenInstance } from '../runtime/stage/ScreenInstance.js';
import type { Element } from './Element.js';
import {
  ElementClickedEvent,
  ElementDisableEvent,
  ElementEnableEvent,
  ElementHideEvent,
  ElementReleasedEvent,
  ElementShowEvent,
  ElementWheelEvent,
  FocusGainedEvent,
  FocusLostEvent,
  type NiftyEvent,
} from './events.js';
import { Nifty } from './Nifty.js';
import { SCREEN_HOOKS, type ScreenController } from './ScreenController.js';

const PLAIN_EVENTS = {
  show: ElementShowEvent,
  hide: ElementHideEvent,
  enable: ElementEnableEvent,
  disable: ElementDisableEvent,
  focus: FocusGainedEvent,
  blur: FocusLostEvent,
};

function publicEvent(element: Element, event: NodeEvent): NiftyEvent {
  if (event.kind === 'wheel') return new ElementWheelEvent(element, event.notches);
  if (!('button' in event)) return new PLAIN_EVENTS[event.kind](element);
  const Type = event.kind === 'click' ? ElementClickedEvent : ElementReleasedEvent;
  return new Type(element, event.button, event.x, event.y);
}

function controllerOf(screen: ScreenInstance | undefined): ScreenController | undefined {
  return screen?.controller;
}

/** An engine behind the public classes, with no controls or effects registered yet. */
export function connectApi(setup: EngineSetup): Nifty {
  const engine: Engine = new Engine(setup, {
    elementOf: (node) => nifty.elementOf(node),
    eventOf: (node, event) => publicEvent(nifty.elementOf(node), event),
    meet: (screen) => controllerOf(screen)?.[SCREEN_HOOKS]?.meet(nifty, nifty.screenOf(screen)),
    bind: (screen) => controllerOf(screen)?.bind?.(nifty, nifty.screenOf(screen)),
    started: (screen) => controllerOf(screen)?.[SCREEN_HOOKS]?.started(),
    ended: (screen, next) => controllerOf(screen)?.[SCREEN_HOOKS]?.ended(controllerOf(next)),
  });
  const nifty = new Nifty(engine);
  engine.states.app = nifty;
  return nifty;
}
