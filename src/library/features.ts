import { Feature, type TagReader } from '../runtime/features/Feature.js';

/** What any text may come to need, from one call to the next. */
export const TEXT_FEATURES: readonly Feature[] = [
  new Feature('typesetting', { typesetters: ['text'], words: ['richText', 'keyBinding'] }, async () => {
    const { typeset } = await import('../runtime/text/typeset.js');
    return { typesetters: { text: typeset } };
  }),
  new Feature('right-to-left text', { directions: ['text'] }, async () => {
    const { bidi } = await import('../tree/text/typeset/bidi.js');
    return { directions: { text: bidi } };
  }),
  new Feature('line breaks', { breakers: ['text'] }, async () => {
    const { breaksIn } = await import('../tree/text/typeset/line-breaks.js');
    return { breakers: { text: breaksIn } };
  }),
];

export const WIDGET_FEATURES: readonly Feature[] = [
  new Feature('following', { attributes: ['follow', 'followEdge'], words: ['follow'] }, async () => {
    const { follow } = await import('../runtime/widgets/Followers.js');
    return { attributes: { follow, followEdge: follow } };
  }),
  new Feature('tooltips', { decorations: ['tooltip'], words: ['tooltip'] }, async () => {
    const { tooltip } = await import('../runtime/widgets/Tooltips.js');
    return { decorations: { tooltip } };
  }),
  new Feature('grids and measured rows', { parts: ['row plans'], words: ['columns', 'rowHeight'] }, async () => ({
    parts: { 'row plans': await import('./controls/widgets/row-plans.js') },
  })),
  new Feature(
    'joysticks',
    { controls: ['StandardJoystick'], words: ['joystick', 'floating', 'deadZone'] },
    async () => {
      const { Joystick } = await import('./controls/widgets/Joystick.js');
      return { controls: { StandardJoystick: Joystick } };
    },
  ),
  new Feature('key bindings', { controls: ['StandardKeyBinding'], words: ['keyBinding', 'onConflict'] }, async () => {
    const { KeyBinding } = await import('./controls/widgets/KeyBinding.js');
    return { controls: { StandardKeyBinding: KeyBinding } };
  }),
];

export const STANDARD_FEATURES: readonly Feature[] = [
  ...TEXT_FEATURES,
  ...WIDGET_FEATURES,
  new Feature('flex layout', { layouts: ['flex'] }, async () => {
    const { createFlexLayout } = await import('../tree/layout/flex/flex.js');
    return { layouts: { flex: await createFlexLayout() } };
  }),
  new Feature('grid layout', { layouts: ['grid'] }, async () => {
    const { gridLayout } = await import('../tree/layout/grid/grid.js');
    return { layouts: { grid: gridLayout } };
  }),
  new Feature('expressions', { languages: ['='] }, async () => {
    const { language } = await import('../tree/expressions/language/language.js');
    return { languages: { '=': language } };
  }),
  new Feature('messages', { functions: ['t'] }, async () => {
    const { translate } = await import('../tree/expressions/language/translate.js');
    return { functions: { t: translate } };
  }),
  new Feature('transitions', { attributes: ['transition'] }, async () => {
    const { followTransitions } = await import('../runtime/effects/Transitions.js');
    return { attributes: { transition: followTransitions } };
  }),
  new Feature('resource bundles', { tags: ['resourceBundle'] }, async () => {
    const { loadBundles } = await import('../assets/load-bundles.js');
    const resourceBundle: TagReader = async (tags, { locale, assets, diagnostics }) => {
      const bundles = await loadBundles(tags, locale, assets, diagnostics);
      return (library) => {
        for (const [id, bundle] of bundles) library.bundles.set(id, bundle);
      };
    };
    return { tags: { resourceBundle } };
  }),
];
