import { connectApi } from '../api/connect-api.js';
import type { ControllersByName } from '../api/generated-types.js';
import type { Nifty } from '../api/Nifty.js';
import type { Diagnostic } from '../base/diagnostics/Diagnostics.js';
import type { Host } from '../base/host/Host.js';
import type { Surface } from '../tree/paint/Surface.js';
import { STANDARD_CONTROLS } from './controls/standard-controls.js';
import { STANDARD_EFFECTS } from './effects/standard-effects.js';
import { STANDARD_FEATURES } from './features.js';
import { limitMarkupCalls } from './markup-calls.js';

/** What every host lets a game choose. */
export interface NiftyOptions {
  /** Screen controllers, by the names that `controller` attributes give. */
  readonly controllers?: ControllersByName;
  /** Values for `${PROP.key}`. */
  readonly properties?: Readonly<Record<string, string>>;
  /** Values for `${ENV.key}`. Markup sees nothing else of the environment. */
  readonly environment?: Readonly<Record<string, string | undefined>>;
  /** For resource bundles, such as `de-AT`. The default is `en`. */
  readonly locale?: string;
}

/** A UI with the standard controls and effects, registered the way a game registers its own. */
export function createNifty(
  host: Host,
  surface: Surface,
  options: NiftyOptions,
  onDiagnostic: (diagnostic: Diagnostic) => void,
): Nifty {
  limitMarkupCalls();
  const nifty = connectApi({ host, surface, features: STANDARD_FEATURES, onDiagnostic });
  const { loader, resolver } = nifty.engine;
  for (const [name, type] of Object.entries(STANDARD_CONTROLS)) nifty.registerControl(name, type);
  for (const [name, type] of Object.entries(STANDARD_EFFECTS)) nifty.registerEffect(name, type);
  for (const [name, controller] of Object.entries<object>(options.controllers ?? {}))
    nifty.registerScreenController(name, controller);
  for (const [key, value] of Object.entries(options.environment ?? {}))
    if (value !== undefined) resolver.variables.environment.set(key, value);
  nifty.setGlobalProperties(options.properties ?? {});
  loader.locale = options.locale ?? loader.locale;
  return nifty;
}
