import type { Arrange } from './boxes.js';
import type { LayoutBox } from './LayoutBox.js';

export interface FlexLayout {
  measure(box: LayoutBox, round: number): void;
  arrange: Arrange;
}

let loaded: FlexLayout | undefined;
let loading: Promise<void> | undefined;

/** Undefined until `loadFlex` has finished. */
export function flexLayout(): FlexLayout | undefined {
  return loaded;
}

/** Yoga is a chunk of its own, fetched only when a screen uses flex. */
export function loadFlex(): Promise<void> {
  loading ??= import('./flex.js')
    .then(async ({ createFlexLayout }) => {
      loaded = await createFlexLayout();
    })
    .finally(() => {
      loading = undefined;
    });
  return loading;
}
