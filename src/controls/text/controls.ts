import type { ControlClass } from '../../runtime/Control.js';
import { Chat } from './Chat.js';
import { Console } from './Console.js';
import { TextArea } from './TextArea.js';
import { TextField } from './TextField.js';

export const TEXT_CONTROLS: Readonly<Record<string, ControlClass>> = {
  TextFieldControl: TextField,
  TextAreaControl: TextArea,
  ConsoleControl: Console,
  ChatControl: Chat,
};
