import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { Resolver } from '../../tree/resolve/Resolver.js';
import type { ControlHost } from '../controls/ControlHost.js';

/** What the checks need to tell a typo from a name that something reads. They only warn, and change nothing. */
export interface CheckContext {
  readonly controls: ControlHost;
  readonly resolver: Resolver;
  readonly diagnostics: Diagnostics;
}
