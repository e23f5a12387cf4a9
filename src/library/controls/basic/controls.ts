import type { ControlClass } from '../../../api/Control.js';
import { Button } from './Button.js';
import { CheckBox } from './CheckBox.js';
import { ImageSelect } from './ImageSelect.js';
import { Label } from './Label.js';
import { RadioButton } from './RadioButton.js';
import { RadioButtonGroup } from './RadioButtonGroup.js';

export const BASIC_CONTROLS: Readonly<Record<string, ControlClass>> = {
  ButtonControl: Button,
  CheckboxControl: CheckBox,
  ImageSelectControl: ImageSelect,
  LabelControl: Label,
  RadioButtonControl: RadioButton,
  RadioButtonGroupControl: RadioButtonGroup,
};
