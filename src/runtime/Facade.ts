import type { UiNode } from '../tree/elements/UiNode.js';
import type { NodeEvent } from './elements/EventBus.js';
import type { ControllerHooks } from './stage/Navigator.js';

/** How the runtime reaches game code, which knows elements, screens and events by the API's classes. */
export interface Facade extends ControllerHooks {
  elementOf(node: UiNode): object;
  eventOf(node: UiNode, event: NodeEvent): object;
}
