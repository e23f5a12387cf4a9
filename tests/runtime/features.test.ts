import { PanelBuilder } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { connectApi } from '../../src/api/connect-api.js';
import { formatDiagnostic } from '../../src/base/diagnostics/Diagnostics.js';
import { nodeHost } from '../../src/node/testing/node-host.js';
import { RecordingSurface } from '../../src/node/testing/RecordingSurface.js';
import { Feature } from '../../src/runtime/features/Feature.js';
import { screenXml } from '../support/ui.ts';

/** Games cannot add features, so this is tested one step below the public API. */
function withFeature({ failures = 0 } = {}) {
  const log = [];
  const names = { tags: ['registerSound'], attributes: ['accessibleName'], effects: ['sparkle'], layouts: ['flex'] };
  const feature = new Feature('sparkles', names, async () => {
    log.push('download');
    if (failures-- > 0) throw new Error('offline');
    return {
      tags: { registerSound: async (tags) => () => log.push(`tag ${tags[0].attributes.id}`) },
      attributes: { accessibleName: (node) => log.push(`attribute ${node.attributes.accessibleName}`) },
      effects: { sparkle: { create: () => ({ start: () => log.push('effect') }) } },
      layouts: {
        flex: { update: () => true, measure: () => ({ width: 0, height: 0 }), arrange: () => log.push('layout') },
      },
    };
  });
  const nifty = connectApi({
    host: nodeHost([{ 'a.wav': 'RIFF0000WAVE' }], false, { sounds: [] }),
    surface: new RecordingSurface(),
    features: [feature],
    onDiagnostic: (diagnostic) => log.push(formatDiagnostic(diagnostic)),
  });
  nifty.registerScreenController('test', {});
  const load = async (body, head) => {
    await nifty.fromXml({ xml: screenXml(body, { head }) });
    nifty.engine.update(16);
  };
  return { nifty, log, load };
}

test('a feature that markup does not use is not downloaded', async () => {
  const { log, load } = withFeature();
  await load('<panel/>');
  expect(log).toEqual([]);
});

test.each([
  ['tag boom', '', '<registerSound id="boom" filename="a.wav"/>'],
  ['attribute Map', '<panel accessibleName="Map"/>'],
  ['effect', '<panel><effect><onStartScreen name="sparkle"/></effect></panel>'],
  ['layout', '<panel childLayout="flex"><panel/></panel>'],
])('the first screen has what a feature adds: %s', async (entry, body, head) => {
  const { log, load } = withFeature();
  await load(body, head);
  expect(log).toEqual(['download', entry]);
});

test('a failed download is reported at the markup that needed it, and the next use tries again', async () => {
  const { nifty, log, load } = withFeature({ failures: 1 });
  await load('<panel accessibleName="Map"/>');
  expect(log.splice(0)).toEqual(['download', 'inline.xml:1:94: error: The code for sparkles did not load: offline']);
  nifty.getCurrentScreen().getElementById('layer').add(new PanelBuilder().accessibleName('Bag'));
  await nifty.whenLoaded();
  expect(log).toEqual(['download', 'attribute Map', 'attribute Bag']);
});
