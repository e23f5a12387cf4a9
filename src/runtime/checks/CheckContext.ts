import type { Assets } from '../../assets/Assets.js';
import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { Resolver } from '../../tree/resolve/Resolver.js';
import type { ControlHost } from '../controls/ControlHost.js';

/** What the checks need to tell a typo from a name that something reads. They change no element. */
export interface CheckContext {
  readonly assets: Assets;
  readonly controls: ControlHost;
  readonly resolver: Resolver;
  readonly diagnostics: Diagnostics;
}
