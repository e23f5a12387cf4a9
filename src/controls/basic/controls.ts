import type { ControlClass } from '../../runtime/Control.js';
import { Button } from './Button.js';
import { CheckBox } from './CheckBox.js';
import { Label } from './Label.js';

export const BASIC_CONTROLS: Readonly<Record<string, ControlClass>> = {
  ButtonControl: Button,
  CheckboxControl: CheckBox,
  LabelControl: Label,
};
