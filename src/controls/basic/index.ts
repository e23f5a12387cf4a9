export { Button, ButtonClickedEvent, ButtonReleasedEvent } from './Button.js';
export { ButtonBuilder } from './ButtonBuilder.js';
export { CheckBox, CheckBoxStateChangedEvent } from './CheckBox.js';
export { CheckboxBuilder } from './CheckboxBuilder.js';
export { Label } from './Label.js';
export { LabelBuilder } from './LabelBuilder.js';
